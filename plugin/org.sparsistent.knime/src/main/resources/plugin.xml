<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="sparsistent" name="Sparsistent" icon="icons/sparsistent.png"
        description="Sparse precision, covariance and Cholesky matrices, and their uses."/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.estimator.SparsePrecisionNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.estimator.SparseCovarianceNodeFactory"
        after="org.sparsistent.knime.estimator.SparsePrecisionNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.estimator.SparseCholeskyNodeFactory"
        after="org.sparsistent.knime.estimator.SparseCovarianceNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.discriminant.SparseDiscriminantLearnerNodeFactory"
        after="org.sparsistent.knime.estimator.SparseNeighbourhoodNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.estimator.SparseNeighbourhoodNodeFactory"
        after="org.sparsistent.knime.estimator.SparseCholeskyNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.discriminant.SparseDiscriminantPredictorNodeFactory"
        after="org.sparsistent.knime.discriminant.SparseDiscriminantLearnerNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.network.SparseNetworkExportNodeFactory"
        after="org.sparsistent.knime.discriminant.SparseDiscriminantPredictorNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.apply.SparseGaussianApplyNodeFactory"
        after="org.sparsistent.knime.network.SparseNetworkExportNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.view.SparseNetworkViewNodeFactory"
        after="org.sparsistent.knime.apply.SparseGaussianApplyNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.portfolio.SparsePortfolioNodeFactory"
        after="org.sparsistent.knime.view.SparseNetworkViewNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.resampling.SparseNetworkStabilityNodeFactory"
        after="org.sparsistent.knime.portfolio.SparsePortfolioNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.resampling.SparseNetworkComparisonNodeFactory"
        after="org.sparsistent.knime.resampling.SparseNetworkStabilityNodeFactory"/>
    <node category-path="/community/sparsistent"
        factory-class="org.sparsistent.knime.transform.SparseDataTransformNodeFactory"
        after="org.sparsistent.knime.resampling.SparseNetworkComparisonNodeFactory"/>
  </extension>
  <extension point="org.knime.core.PortType">
    <portType name="Sparse Estimate" color="#7b3294" hidden="false"
        objectClass="org.sparsistent.knime.port.EstimatePortObject"
        objectSerializer="org.sparsistent.knime.port.EstimatePortObject$Serializer"
        specClass="org.sparsistent.knime.port.EstimatePortObjectSpec"
        specSerializer="org.sparsistent.knime.port.EstimatePortObjectSpec$Serializer"/>
    <portType name="Sparse Classifier" color="#e69f00" hidden="false"
        objectClass="org.sparsistent.knime.port.ClassifierPortObject"
        objectSerializer="org.sparsistent.knime.port.ClassifierPortObject$Serializer"
        specClass="org.sparsistent.knime.port.ClassifierPortObjectSpec"
        specSerializer="org.sparsistent.knime.port.ClassifierPortObjectSpec$Serializer"/>
  </extension>
</plugin>
