<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes out of a p2 index what differs from build to build: the time, and the order of its sets. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output encoding="UTF-8" indent="yes"/>
  <xsl:strip-space elements="*"/>

  <xsl:template match="@*|node()">
    <xsl:copy>
      <xsl:apply-templates select="@*|node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="property[@name='p2.timestamp']/@value">
    <xsl:attribute name="value">0</xsl:attribute>
  </xsl:template>

  <xsl:template match="units|artifacts|provides|requires|properties">
    <xsl:copy>
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*">
        <xsl:sort select="concat(@namespace, '/', @name, @id, '/', @version)" lang="en"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
