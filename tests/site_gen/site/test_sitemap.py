"""The list of pages for search engines."""

from site_gen.site.sitemap import sitemap_files


def test_an_address_is_escaped_as_a_url_and_then_as_xml():
    (file,) = sitemap_files("https://example.org/r&d/l'été <1>%20", ["index.html"])
    assert b"<loc>https://example.org/r&amp;d/l&apos;%C3%A9t%C3%A9%20%3C1%3E%20/index.html</loc>" in file.data
