<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="columnConfig_V60">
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
        <config key="columnConfig_V21">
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
        <config key="columnConfig_V20">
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
        <config key="columnConfig_V23">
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
        <config key="columnConfig_V22">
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
        <config key="columnConfig_V25">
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
        <config key="columnConfig_V24">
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
        <config key="columnConfig_V27">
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
        <config key="columnConfig_V1">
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
        <config key="columnConfig_V26">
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
        <config key="columnConfig_V2">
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
        <config key="columnConfig_V29">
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
        <config key="columnConfig_V3">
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
        <config key="columnConfig_V28">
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
        <config key="columnConfig_V4">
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
        <config key="columnConfig_V5">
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
        <config key="columnConfig_V6">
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
        <config key="columnConfig_V7">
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
        <config key="columnConfig_V8">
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
        <config key="columnConfig_V9">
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
        <config key="columnConfig_V30">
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
        <config key="columnConfig_V32">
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
        <config key="columnConfig_V31">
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
        <config key="columnConfig_V34">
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
        <config key="columnConfig_V33">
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
        <config key="columnConfig_V36">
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
        <config key="columnConfig_V35">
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
        <config key="columnConfig_V38">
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
        <config key="columnConfig_V37">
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
        <config key="columnConfig_V39">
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
        <config key="columnConfig_V41">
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
        <config key="columnConfig_V40">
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
        <config key="columnConfig_V43">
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
        <config key="columnConfig_V42">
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
        <config key="columnConfig_V45">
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
        <config key="columnConfig_V44">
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
        <config key="columnConfig_V47">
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
        <config key="columnConfig_V46">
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
        <config key="columnConfig_V49">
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
        <config key="columnConfig_V48">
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
        <config key="columnConfig_V50">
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
        <config key="columnConfig_V52">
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
        <config key="columnConfig_V51">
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
        <config key="columnConfig_V10">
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
        <config key="columnConfig_V54">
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
        <config key="columnConfig_V53">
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
        <config key="columnConfig_V12">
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
        <config key="columnConfig_V56">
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
        <config key="columnConfig_V11">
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
        <config key="columnConfig_V55">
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
        <config key="columnConfig_V14">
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
        <config key="columnConfig_V58">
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
        <config key="columnConfig_V13">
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
        <config key="columnConfig_V57">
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
        <config key="columnConfig_V16">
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
        <config key="columnConfig_V15">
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
        <config key="columnConfig_V59">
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
        <config key="columnConfig_V18">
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
        <config key="columnConfig_V17">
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
        <config key="columnConfig_V19">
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
        <entry key="ignoreRowIds" type="xboolean" value="false"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="within 1.0E-6"/>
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
