<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:map="http://www.sitemaps.org/schemas/sitemap/0.9"
    xmlns:image="http://www.google.com/schemas/sitemap-image/1.1"
    exclude-result-prefixes="map image">
  <xsl:output method="html" encoding="UTF-8" doctype-system="about:legacy-compat"/>

  <xsl:template match="/">
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width"/>
        <title>Sitemap</title>
        <style>
          :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
          body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
          table { width: 100%; border-collapse: collapse }
          th, td { padding: .4rem 1rem .4rem 0; border-bottom: 1px solid #8884; text-align: left }
          td:first-child { overflow-wrap: anywhere }
          td + td { white-space: nowrap }
        </style>
      </head>
      <body>
        <h1>Sitemap</h1>
        <xsl:if test="map:urlset"><p><a href="sitemap.xml">All sitemaps</a></p></xsl:if>
        <table>
          <thead>
            <tr>
              <th>Address (<xsl:value-of select="count(*/*)"/>)</th>
              <xsl:if test="map:urlset"><th>Images</th></xsl:if>
              <th>Changed (UTC)</th>
            </tr>
          </thead>
          <tbody><xsl:apply-templates select="*/map:url | */map:sitemap"/></tbody>
        </table>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="map:url | map:sitemap">
    <tr>
      <td><a href="{map:loc}"><xsl:value-of select="map:loc"/></a></td>
      <xsl:if test="self::map:url"><td><xsl:value-of select="count(image:image)"/></td></xsl:if>
      <td><xsl:value-of select="translate(substring(map:lastmod, 1, 16), 'T', ' ')"/></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
