<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sparsistent.feature" label="Sparsistent" version="1.2.0" provider-name="The Sparsistent project">
  <description>
    Sparse precision, covariance, correlation and Cholesky matrices by penalised likelihood, with certified results.
    Nodes for discriminant analysis, network export and scoring build on them.
  </description>
  <copyright>Copyright 2026 The Sparsistent project.</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Sparsistent is licensed under the Apache License, Version 2.0, and comes without warranties or conditions of any
    kind. It contains libraries under the Apache-2.0, BSL-1.0, EPL-2.0, MIT, BSD-3-Clause and 0BSD licences. In the
    bundle org.sparsistent.solver, META-INF/NOTICE lists them and META-INF/licenses holds their terms.
  </license>
  <plugin id="org.sparsistent.solver" version="0.0.0"/>
  <plugin id="org.sparsistent.knime" version="0.0.0"/>
</feature>
