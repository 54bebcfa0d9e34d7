<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="input" type="xstring" value="ROWS"/>
        <config key="columns">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="true"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <entry key="observations" type="xlong" value="0"/>
        <entry key="namesInColumn" type="xboolean" value="false"/>
        <entry key="nameColumn" type="xstring" value=""/>
        <entry key="centreWithinGroups" type="xboolean" value="false"/>
        <entry key="groupColumn" type="xstring" value=""/>
        <entry key="missingCells" type="xstring" value="DROP"/>
        <entry key="correlation" type="xstring" value="PEARSON"/>
        <entry key="penalty" type="xstring" value="LASSO"/>
        <entry key="scadShape" type="xdouble" value="3.7"/>
        <entry key="mcpShape" type="xdouble" value="3.0"/>
        <entry key="adaptiveShape" type="xdouble" value="0.5"/>
        <entry key="scale" type="xstring" value="CORRELATION"/>
        <entry key="selection" type="xstring" value="CV"/>
        <entry key="lambda" type="xdouble" value="0.1"/>
        <entry key="folds" type="xint" value="5"/>
        <entry key="foldLayout" type="xstring" value="CONTIGUOUS"/>
        <entry key="oneStandardError" type="xboolean" value="false"/>
        <entry key="ebicGamma" type="xdouble" value="0.5"/>
        <entry key="starsThreshold" type="xdouble" value="0.05"/>
        <entry key="ownGrid" type="xboolean" value="true"/>
        <entry key="grid" type="xstring" value="0.1"/>
        <entry key="gridSize" type="xint" value="30"/>
        <entry key="ownGridRatio" type="xboolean" value="false"/>
        <entry key="gridRatio" type="xdouble" value="0.01"/>
        <entry key="edgeFrequencies" type="xboolean" value="false"/>
        <entry key="subsamples" type="xint" value="20"/>
        <entry key="seed" type="xlong" value="1"/>
        <entry key="weightsSourceColumn" type="xstring" value="source"/>
        <entry key="weightsTargetColumn" type="xstring" value="target"/>
        <entry key="weightsWeightColumn" type="xstring" value="weight"/>
        <entry key="matrix" type="xstring" value="PRECISION"/>
        <entry key="failIfNotConverged" type="xboolean" value="false"/>
        <entry key="tolerance" type="xdouble" value="1.0E-9"/>
        <entry key="maxIterations" type="xint" value="10000"/>
        <entry key="capReweightings" type="xboolean" value="false"/>
        <entry key="maxReweightings" type="xint" value="1"/>
        <entry key="ownShrinkage" type="xboolean" value="false"/>
        <entry key="shrinkage" type="xdouble" value="0.1"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="not centred by class"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="0"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="LEFT"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.sparsistent.knime.estimator.SparsePrecisionNodeFactory"/>
    <entry key="node-name" type="xstring" value="Sparse Precision"/>
    <entry key="node-bundle-name" type="xstring" value="Sparsistent Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.sparsistent.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="The Sparsistent project"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0.202612182011"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Sparse Precision"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
