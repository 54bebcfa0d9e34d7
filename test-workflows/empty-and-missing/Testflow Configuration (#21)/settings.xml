<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="owner" type="xstring" value="Sparsistent"/>
        <config key="requiredLogErrors">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="requiredLogWarnings">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="requiredLogInfos">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="optionalLogMessages">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="failingNodes">
            <entry key="array-size" type="xint" value="4"/>
            <entry key="0" type="xstring" value="6"/>
            <entry key="1" type="xstring" value="10"/>
            <entry key="2" type="xstring" value="14"/>
            <entry key="3" type="xstring" value="16"/>
        </config>
        <config key="requiredNodeWarnings">
            <entry key="count" type="xint" value="8"/>
            <entry key="nodeID_0" type="xstring" value="2"/>
            <entry key="message_0" type="xstring" value="Node created an empty data table."/>
            <entry key="nodeID_1" type="xstring" value="3"/>
            <entry key="message_1" type="xstring" value="3 of 73 rows left out for missing values in &quot;x5&quot; (2), &quot;x6&quot; (2), &quot;x1&quot; (1), &quot;x4&quot; (1). Set missing values to pairwise to use them."/>
            <entry key="nodeID_2" type="xstring" value="7"/>
            <entry key="message_2" type="xstring" value="3 of 73 rows left out for missing values in &quot;x5&quot; (2), &quot;x6&quot; (2), &quot;x1&quot; (1), &quot;x4&quot; (1). Set missing values to pairwise to use them."/>
            <entry key="nodeID_3" type="xstring" value="11"/>
            <entry key="message_3" type="xstring" value="3 of 73 rows left out for missing values in &quot;x5&quot; (2), &quot;x6&quot; (2), &quot;x1&quot; (1), &quot;x4&quot; (1). Set missing values to pairwise to use them."/>
            <entry key="nodeID_4" type="xstring" value="15"/>
            <entry key="message_4" type="xstring" value="The estimate was not centred by the class column, so it includes the differences between classes, and the probabilities will be off. Linear analysis needs the covariance within classes: set the estimate's group column to &quot;class&quot;.%%00010Left out 3 training rows with missing values. To use them, set the estimate's missing values to pairwise."/>
            <entry key="nodeID_5" type="xstring" value="17"/>
            <entry key="message_5" type="xstring" value="Node created an empty data table."/>
            <entry key="nodeID_6" type="xstring" value="18"/>
            <entry key="message_6" type="xstring" value="Node created an empty data table."/>
            <entry key="nodeID_7" type="xstring" value="19"/>
            <entry key="message_7" type="xstring" value="3 of 73 rows left out for missing values in &quot;x5&quot; (2), &quot;x6&quot; (2), &quot;x1&quot; (1), &quot;x4&quot; (1). Set missing values to pairwise to use them.%%00010The graph has no edges at lambda 2. Edges need a lambda below 0.6611."/>
        </config>
        <config key="requiredNodeErrors">
            <entry key="count" type="xint" value="4"/>
            <entry key="nodeID_0" type="xstring" value="6"/>
            <entry key="message_0" type="xstring" value="Execute failed: The table has 0 rows, and at least 2 rows are needed. Add rows."/>
            <entry key="nodeID_1" type="xstring" value="10"/>
            <entry key="message_1" type="xstring" value="Execute failed: The table has 0 rows, and at least 2 rows are needed. Add rows."/>
            <entry key="nodeID_2" type="xstring" value="14"/>
            <entry key="message_2" type="xstring" value="Execute failed: The table has 0 rows, and at least 2 rows are needed. Add rows."/>
            <entry key="nodeID_3" type="xstring" value="16"/>
            <entry key="message_3" type="xstring" value="Execute failed: The column &quot;class&quot; of the training table has no class. Discriminant analysis needs rows of at least two."/>
        </config>
        <entry key="timeout" type="xint" value="300"/>
        <entry key="maxHilitedRows" type="xint" value="2500"/>
        <config key="usedJanitors">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="streamingTest" type="xboolean" value="false"/>
        <entry key="testNodesInComponents" type="xboolean" value="false"/>
        <entry key="requiredLoadVersion" type="xstring" value="&lt;future&gt;"/>
        <config key="supportedTableBackends">
            <entry key="array-size" type="xint" value="1"/>
            <entry key="0" type="xstring" value="org.knime.core.data.container.BufferedTableBackend"/>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value=""/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.knime.testing.node.config.TestConfigNodeFactory"/>
    <entry key="node-name" type="xstring" value="Testflow Configuration"/>
    <entry key="node-bundle-name" type="xstring" value="Test-Node extension for KNIME Workbench"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.testing"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.8.3.local"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Testflow Configuration"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports"/>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
