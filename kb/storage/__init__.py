"""Where knowledge is kept: the SQL schema, the database and the folder around it."""
