"""Alembic's entry point. The revision that it records is the format's number."""

from alembic import context

from kb.storage.schema import VERSION_TABLE

context.configure(connection=context.config.attributes["connection"], version_table=VERSION_TABLE, render_as_batch=True)
with context.begin_transaction():
    context.run_migrations()
