<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="columnConfig_x1">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="1.0E-6"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_x2">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="1.0E-6"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_x3">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="1.0E-6"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_x4">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="1.0E-6"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_x5">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="1.0E-6"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_x6">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="1.0E-6"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_class">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EqualityChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_P (class=a)">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="0.005"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_P (class=b)">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="0.005"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_P (class=c)">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EpsilonNumberChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="epsilon" type="xdouble" value="0.005"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <config key="columnConfig_Prediction (class)">
            <entry key="checkerFactory" type="xstring" value="org.knime.testing.internal.diffcheckers.EqualityChecker$Factory"/>
            <config key="internals">
                <config key="ignoreColumnProperties_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnProperties" type="xboolean" value="true"/>
                <config key="ignoreColumnElementNames_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreColumnElementNames" type="xboolean" value="false"/>
                <config key="ignoreDomain_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomain" type="xboolean" value="true"/>
                <config key="ignoreDomainPossibleValuesOrdering_Internals">
                    <entry key="SettingsModelID" type="xstring" value="SMID_boolean"/>
                    <entry key="EnabledStatus" type="xboolean" value="true"/>
                </config>
                <entry key="ignoreDomainPossibleValuesOrdering" type="xboolean" value="true"/>
                <entry key="ignoreElementNames" type="xboolean" value="false"/>
                <entry key="ignoreColorHandler" type="xboolean" value="false"/>
                <entry key="ignoreSizeHandler" type="xboolean" value="false"/>
                <entry key="ignoreShapeHandler" type="xboolean" value="false"/>
                <entry key="ignoreFilterHandler" type="xboolean" value="false"/>
            </config>
        </config>
        <entry key="ignoreRowIds" type="xboolean" value="true"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.knime.testing.internal.nodes.differ.DifferenceCheckerNodeFactory"/>
    <entry key="node-name" type="xstring" value="Table Difference Checker"/>
    <entry key="node-bundle-name" type="xstring" value="Test-Node extension for KNIME Workbench"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.testing"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.8.3.local"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Table Difference Checker"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports"/>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
