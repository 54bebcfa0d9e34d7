package org.knime.core.data;

public class DataColumnDomainCreator {
    public DataColumnDomainCreator(DataCell[] dataCells) {}

    public DataColumnDomainCreator(DataCell dataCell, DataCell dataCell2) {}

    public native DataColumnDomain createDomain();
}
