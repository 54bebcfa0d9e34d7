package org.sparsistent.knime.framework;

import org.knime.node.impl.description.ExternalResource;

/** The papers that the help links to. */
public enum Source {
    LAM_FAN("https://doi.org/10.1214/09-AOS720", "Lam and Fan (2009): the objectives and their rates"),
    GRAPHICAL_LASSO(
            "https://doi.org/10.1093/biostatistics/kxm045",
            "Friedman, Hastie and Tibshirani (2008): the graphical lasso"),
    SCAD("https://doi.org/10.1198/016214501753382273", "Fan and Li (2001): the SCAD penalty"),
    EXTENDED_BIC("https://arxiv.org/abs/1011.6640", "Foygel and Drton (2010): the extended BIC"),
    STARS("https://arxiv.org/abs/1006.3316", "Liu, Roeder and Wasserman (2010): StARS"),
    POLYSERIAL("https://doi.org/10.1007/BF02294164", "Olsson, Drasgow and Dorans (1982): rating scales"),
    PENALISED_EM("https://doi.org/10.1007/s11222-010-9219-7", "Städler and Bühlmann (2012): EM for missing cells"),
    FALSE_DISCOVERY_RATE(
            "https://doi.org/10.1111/j.2517-6161.1995.tb02031.x",
            "Benjamini and Hochberg (1995): the false discovery rate"),
    NEIGHBOURHOODS(
            "https://doi.org/10.1214/009053606000000281", "Meinshausen and Bühlmann (2006): neighbourhood selection"),
    SPARSE_DISCRIMINANT(
            "https://doi.org/10.1214/08-EJS176",
            "Rothman and others (2008): classifying with a sparse precision matrix"),
    LEIDEN("https://doi.org/10.1038/s41598-019-41695-z", "Traag, Waltman and van Eck (2019): communities"),
    NETWORK_BOOTSTRAP(
            "https://doi.org/10.3758/s13428-017-0862-1",
            "Epskamp, Borsboom and Fried (2018): the bootstrap and the CS coefficient"),
    NETWORK_COMPARISON("https://doi.org/10.1037/met0000476", "van Borkulo and others (2023): the permutation test"),
    MARKOWITZ("https://doi.org/10.1111/j.1540-6261.1952.tb01525.x", "Markowitz (1952): portfolio selection"),
    LOG_RATIOS("https://doi.org/10.1111/j.2517-6161.1982.tb01195.x", "Aitchison (1982): log-ratios of shares");

    private final String address;
    private final String title;

    Source(String address, String title) {
        this.address = address;
        this.title = title;
    }

    ExternalResource link() {
        return new ExternalResource(address, title);
    }
}
