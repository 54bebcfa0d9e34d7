<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.sparsistent.feature">
    <category name="sparsistent"/>
  </feature>
  <feature id="org.sparsistent.feature.source">
    <category name="sparsistent.sources"/>
  </feature>
  <category-def name="sparsistent" label="Sparsistent">
    <description>Sparse precision, covariance and Cholesky matrices.</description>
  </category-def>
  <category-def name="sparsistent.sources" label="Sparsistent Sources">
    <description>The source code, for developers. The nodes do not need it.</description>
  </category-def>
</site>
