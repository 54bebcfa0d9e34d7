<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.sparsistent.feature">
    <category name="sparsistent"/>
  </feature>
  <category-def name="sparsistent" label="Sparsistent">
    <description>Sparse precision, covariance and Cholesky matrices.</description>
  </category-def>
</site>
