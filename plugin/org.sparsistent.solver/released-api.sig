#Signature file v4.1
#Version 1.0

CLSS public abstract interface java.io.Serializable

CLSS public abstract interface java.lang.Comparable<%0 extends java.lang.Object>
meth public abstract int compareTo({java.lang.Comparable%0})

CLSS public abstract java.lang.Enum<%0 extends java.lang.Enum<{java.lang.Enum%0}>>
cons protected init(java.lang.String,int)
innr public final static EnumDesc
intf java.io.Serializable
intf java.lang.Comparable<{java.lang.Enum%0}>
intf java.lang.constant.Constable
meth protected final java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected final void finalize()
meth public final boolean equals(java.lang.Object)
meth public final int compareTo({java.lang.Enum%0})
meth public final int hashCode()
meth public final int ordinal()
meth public final java.lang.Class<{java.lang.Enum%0}> getDeclaringClass()
meth public final java.lang.String name()
meth public final java.util.Optional<java.lang.Enum$EnumDesc<{java.lang.Enum%0}>> describeConstable()
meth public java.lang.String toString()
meth public static <%0 extends java.lang.Enum<{%%0}>> {%%0} valueOf(java.lang.Class<{%%0}>,java.lang.String)
supr java.lang.Object
hfds name,ordinal

CLSS public java.lang.Exception
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Throwable
hfds serialVersionUID

CLSS public abstract interface !annotation java.lang.FunctionalInterface
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE])
intf java.lang.annotation.Annotation

CLSS public java.lang.IllegalArgumentException
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.RuntimeException
hfds serialVersionUID

CLSS public java.lang.Object
cons public init()
meth protected java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected void finalize() throws java.lang.Throwable
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="9")
meth public boolean equals(java.lang.Object)
meth public final java.lang.Class<?> getClass()
meth public final void notify()
meth public final void notifyAll()
meth public final void wait() throws java.lang.InterruptedException
meth public final void wait(long) throws java.lang.InterruptedException
meth public final void wait(long,int) throws java.lang.InterruptedException
meth public int hashCode()
meth public java.lang.String toString()

CLSS public abstract java.lang.Record
cons protected init()
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.String toString()
supr java.lang.Object

CLSS public java.lang.RuntimeException
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Exception
hfds serialVersionUID

CLSS public java.lang.Throwable
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
intf java.io.Serializable
meth public final java.lang.Throwable[] getSuppressed()
meth public final void addSuppressed(java.lang.Throwable)
meth public java.lang.StackTraceElement[] getStackTrace()
meth public java.lang.String getLocalizedMessage()
meth public java.lang.String getMessage()
meth public java.lang.String toString()
meth public java.lang.Throwable fillInStackTrace()
meth public java.lang.Throwable getCause()
meth public java.lang.Throwable initCause(java.lang.Throwable)
meth public void printStackTrace()
meth public void printStackTrace(java.io.PrintStream)
meth public void printStackTrace(java.io.PrintWriter)
meth public void setStackTrace(java.lang.StackTraceElement[])
supr java.lang.Object
hfds CAUSE_CAPTION,EMPTY_THROWABLE_ARRAY,NULL_CAUSE_MESSAGE,SELF_SUPPRESSION_MESSAGE,SUPPRESSED_CAPTION,SUPPRESSED_SENTINEL,UNASSIGNED_STACK,backtrace,cause,depth,detailMessage,serialVersionUID,stackTrace,suppressedExceptions
hcls PrintStreamOrWriter,SentinelHolder,WrappedPrintStream,WrappedPrintWriter

CLSS public abstract interface java.lang.annotation.Annotation
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.Class<? extends java.lang.annotation.Annotation> annotationType()
meth public abstract java.lang.String toString()

CLSS public abstract interface !annotation java.lang.annotation.Documented
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation

CLSS public abstract interface !annotation java.lang.annotation.Retention
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.RetentionPolicy value()

CLSS public abstract interface !annotation java.lang.annotation.Target
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.ElementType[] value()

CLSS public abstract interface java.lang.constant.Constable
meth public abstract java.util.Optional<? extends java.lang.constant.ConstantDesc> describeConstable()

CLSS public final org.sparsistent.confirmation.ConfirmationOptions
meth public boolean hiddenFactorsIgnored()
meth public boolean pairTests()
meth public boolean posterior()
meth public boolean refit()
meth public double falseDiscoveryRate()
meth public org.sparsistent.confirmation.ConfirmationOptions withFalseDiscoveryRate(double)
meth public org.sparsistent.confirmation.ConfirmationOptions withHiddenFactorsIgnored(boolean)
meth public org.sparsistent.confirmation.ConfirmationOptions withPairTests(boolean)
meth public org.sparsistent.confirmation.ConfirmationOptions withPosterior(boolean)
meth public org.sparsistent.confirmation.ConfirmationOptions withRefit(boolean)
meth public static org.sparsistent.confirmation.ConfirmationOptions withDefaults()
supr java.lang.Object
hfds FDR,IGNORE_HIDDEN_FACTORS,KEYS,PAIR_TESTS,POSTERIOR,REFIT,settings

CLSS abstract interface org.sparsistent.confirmation.package-info

CLSS public final !enum org.sparsistent.discriminant.Analysis
fld public final static org.sparsistent.discriminant.Analysis AUTO
fld public final static org.sparsistent.discriminant.Analysis LINEAR
fld public final static org.sparsistent.discriminant.Analysis QUADRATIC
meth public static org.sparsistent.discriminant.Analysis valueOf(java.lang.String)
meth public static org.sparsistent.discriminant.Analysis[] values()
supr java.lang.Enum<org.sparsistent.discriminant.Analysis>

CLSS public final org.sparsistent.discriminant.Classifier
meth public boolean reestimated()
meth public java.lang.String classColumn()
meth public java.util.List<java.lang.String> classes()
meth public java.util.List<java.lang.String> columns()
meth public java.util.List<java.lang.String> remarks()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Map<java.lang.String,java.lang.Double> priors()
meth public java.util.Optional<org.sparsistent.discriminant.HeldOutQuality> heldOut()
meth public java.util.Optional<org.sparsistent.discriminant.Margin> margin()
meth public java.util.OptionalDouble temperature()
meth public org.sparsistent.discriminant.Analysis analysis()
meth public org.sparsistent.table.ResultTable classTable()
meth public org.sparsistent.table.ResultTable coefficients()
meth public static java.util.List<org.sparsistent.table.Column> coefficientColumns()
meth public static org.sparsistent.discriminant.Classifier read(java.io.InputStream) throws java.io.IOException
meth public void write(java.io.OutputStream) throws java.io.IOException
supr java.lang.Object
hfds CLASS_TABLE,analysis,calibration,classColumn,columns,history,missingCodes,mixture,warnings
hcls ClassRow

CLSS public final org.sparsistent.discriminant.DiscriminantLearner
meth public boolean calibration()
meth public boolean reestimation()
meth public java.util.List<org.sparsistent.table.Column> coefficientColumns()
meth public java.util.Map<java.lang.String,java.lang.Double> givenPriors()
meth public java.util.Optional<java.lang.String> check(java.util.List<java.lang.String>,java.util.Optional<java.lang.String>,java.util.List<java.lang.String>,java.lang.String)
meth public org.sparsistent.discriminant.Analysis analysis()
meth public org.sparsistent.discriminant.Classifier learn(org.sparsistent.estimate.Estimate,org.sparsistent.table.RowSource,org.sparsistent.run.Execution)
meth public org.sparsistent.discriminant.DiscriminantLearner with(org.sparsistent.discriminant.Analysis)
meth public org.sparsistent.discriminant.DiscriminantLearner with(org.sparsistent.discriminant.Priors)
meth public org.sparsistent.discriminant.DiscriminantLearner withCalibration(boolean)
meth public org.sparsistent.discriminant.DiscriminantLearner withPriors(java.util.Map<java.lang.String,java.lang.Double>)
meth public org.sparsistent.discriminant.DiscriminantLearner withReestimation(boolean)
meth public org.sparsistent.discriminant.Priors priors()
meth public static java.util.List<java.lang.String> predictorColumns(java.util.List<java.lang.String>,java.lang.String)
meth public static org.sparsistent.discriminant.DiscriminantLearner withDefaults()
supr java.lang.Object
hfds FITTED_SHARE,READING_SHARE,analysis,calibration,priors,reestimation

CLSS public final org.sparsistent.discriminant.HeldOutQuality
fld public final static java.lang.String CAVEAT = "If columns were selected beforehand by the classes of these same rows, these figures are too good."
innr public final static Bin
innr public final static Outcome
meth public double accuracy()
meth public double logLoss()
meth public double priorLogLoss()
meth public double recall(java.lang.String)
meth public int folds()
meth public int rows()
meth public int rows(java.lang.String,java.lang.String)
meth public java.util.List<org.sparsistent.discriminant.HeldOutQuality$Bin> reliability()
meth public java.util.List<org.sparsistent.discriminant.HeldOutQuality$Outcome> confusion()
meth public org.sparsistent.table.ResultTable confusionTable()
meth public org.sparsistent.table.ResultTable reliabilityTable()
supr java.lang.Object
hfds BIN_ENDS,CODEC,CONFUSION,CONFUSION_TABLE,FOLDS,LOG_LOSS,PRIOR_LOG_LOSS,RELIABILITY,RELIABILITY_TABLE,confusion,folds,logLoss,priorLogLoss,reliability
hcls Counter

CLSS public final static org.sparsistent.discriminant.HeldOutQuality$Bin
 outer org.sparsistent.discriminant.HeldOutQuality
cons public init(double,double,int,double,double)
meth public double accuracy()
meth public double from()
meth public double meanProbability()
meth public double to()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int rows()
supr java.lang.Record
hfds CODEC,accuracy,from,meanProbability,rows,to

CLSS public final static org.sparsistent.discriminant.HeldOutQuality$Outcome
 outer org.sparsistent.discriminant.HeldOutQuality
cons public init(java.lang.String,java.lang.String,int)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int rows()
meth public java.lang.String predictedClass()
meth public java.lang.String trueClass()
supr java.lang.Record
hfds CODEC,PREDICTED,ROWS,TRUE_CLASS,predictedClass,rows,trueClass

CLSS public final org.sparsistent.discriminant.Margin
cons public init(double,double)
meth public double logLoss()
meth public double standardError()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
supr java.lang.Record
hfds CODEC,LOG_LOSS,STANDARD_ERROR,logLoss,standardError

CLSS public final org.sparsistent.discriminant.Prediction
meth public double probability(int)
meth public java.lang.String predictedClass()
meth public java.util.List<java.lang.Object> cells()
supr java.lang.Object
hfds predictedClass,probabilities

CLSS public final org.sparsistent.discriminant.Predictor
meth public java.util.List<java.lang.String> warnings()
meth public org.sparsistent.discriminant.Prediction predict(double[],java.lang.String)
meth public static java.util.List<org.sparsistent.table.Column> resultColumns(java.lang.String,java.util.List<java.lang.String>)
meth public static org.sparsistent.discriminant.Predictor of(org.sparsistent.discriminant.Classifier,java.util.List<java.lang.String>,org.sparsistent.run.Execution)
meth public static void check(java.util.List<java.lang.String>,java.util.List<java.lang.String>)
meth public void noteTrueClass(java.lang.String)
supr java.lang.Object
hfds MOST_UNKNOWN_CLASSES,TABLE,calibration,classColumn,classScores,classes,codes,emptyRows,partialRows,priors,ranges,unknownClasses,variables

CLSS public final !enum org.sparsistent.discriminant.Priors
fld public final static org.sparsistent.discriminant.Priors DATA
fld public final static org.sparsistent.discriminant.Priors EQUAL
fld public final static org.sparsistent.discriminant.Priors GIVEN
meth public static org.sparsistent.discriminant.Priors valueOf(java.lang.String)
meth public static org.sparsistent.discriminant.Priors[] values()
supr java.lang.Enum<org.sparsistent.discriminant.Priors>

CLSS abstract interface org.sparsistent.discriminant.package-info

CLSS public final org.sparsistent.estimate.Edge
meth public double entry()
meth public double weight()
meth public int source()
meth public int target()
meth public java.util.Optional<java.lang.Boolean> confirmed()
meth public java.util.OptionalDouble frequency()
meth public java.util.OptionalDouble probability()
supr java.lang.Object
hfds confirmed,entry,frequency,probability,source,target,weight

CLSS public final org.sparsistent.estimate.Estimate
meth public boolean converged()
meth public double lambda()
meth public double logDeterminantOfPrecision()
meth public double objective()
meth public double residual()
meth public double shrinkage()
meth public double solveSeconds()
meth public double[] innovationVariances()
meth public double[] standardDeviations()
meth public int edgeCount()
meth public int factorCount()
meth public java.util.List<java.lang.String> columns()
meth public java.util.List<java.lang.String> covariates()
meth public java.util.List<java.lang.String> ordinalVariables()
meth public java.util.List<java.lang.String> variables()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.List<org.sparsistent.estimate.Edge> edges()
meth public java.util.List<org.sparsistent.selection.PathPoint> path()
meth public java.util.Optional<double[]> means()
meth public java.util.Optional<java.lang.String> groupColumn()
meth public java.util.OptionalInt confirmedEdgeCount()
meth public java.util.OptionalInt hiddenFactorCount()
meth public java.util.OptionalInt iterations()
meth public long observations()
meth public org.sparsistent.estimate.Estimate withWarnings(java.util.List<java.lang.String>)
meth public org.sparsistent.estimate.Estimator estimator()
meth public org.sparsistent.estimate.MatrixKind mainMatrix()
meth public org.sparsistent.matrix.LowerTriangle matrix(org.sparsistent.estimate.MatrixKind,org.sparsistent.run.Execution)
meth public org.sparsistent.matrix.LowerTriangle precision()
meth public org.sparsistent.problem.Convergence convergence()
meth public org.sparsistent.problem.Target target()
meth public static org.sparsistent.estimate.Estimate read(java.io.InputStream) throws java.io.IOException
meth public void write(java.io.OutputStream) throws java.io.IOException
supr java.lang.Object
hfds fitted,margins,solution,variables,warnings

CLSS public final org.sparsistent.estimate.EstimateTables
meth public static java.util.List<org.sparsistent.table.Column> edgeColumns()
meth public static java.util.List<org.sparsistent.table.Column> loadingColumns()
meth public static java.util.List<org.sparsistent.table.Column> pairTestColumns()
meth public static java.util.List<org.sparsistent.table.Column> pathColumns()
meth public static java.util.List<org.sparsistent.table.Column> variableColumns(org.sparsistent.problem.Target)
meth public static java.util.Map<java.lang.String,java.lang.Object> summary(org.sparsistent.estimate.Estimate)
meth public static java.util.Optional<org.sparsistent.table.ResultTable> pairTests(org.sparsistent.estimate.Estimate)
meth public static org.sparsistent.table.ResultTable edges(org.sparsistent.estimate.Estimate)
meth public static org.sparsistent.table.ResultTable loadings(org.sparsistent.estimate.Estimate)
meth public static org.sparsistent.table.ResultTable path(org.sparsistent.estimate.Estimate)
meth public static org.sparsistent.table.ResultTable variables(org.sparsistent.estimate.Estimate)
meth public static org.sparsistent.table.SquareTable matrix(org.sparsistent.estimate.Estimate,org.sparsistent.estimate.MatrixKind,org.sparsistent.run.Execution)
supr java.lang.Object
hfds LOADINGS,ORDINAL,PATH
hcls Loading,Variable

CLSS public final org.sparsistent.estimate.Estimator
meth public boolean convergenceRequired()
meth public java.util.List<java.lang.String> check(java.util.List<java.lang.String>,boolean)
meth public org.sparsistent.confirmation.ConfirmationOptions confirmationOptions()
meth public org.sparsistent.estimate.Estimate fit(org.sparsistent.table.MatrixSource,org.sparsistent.run.Execution)
meth public org.sparsistent.estimate.Estimate fit(org.sparsistent.table.RowSource,org.sparsistent.run.Execution)
meth public org.sparsistent.estimate.Estimator with(org.sparsistent.confirmation.ConfirmationOptions)
meth public org.sparsistent.estimate.Estimator with(org.sparsistent.moments.MomentOptions)
meth public org.sparsistent.estimate.Estimator with(org.sparsistent.problem.ProblemOptions)
meth public org.sparsistent.estimate.Estimator with(org.sparsistent.selection.SelectionOptions)
meth public org.sparsistent.estimate.Estimator withConvergenceRequired(boolean)
meth public org.sparsistent.moments.MomentOptions momentOptions()
meth public org.sparsistent.problem.ProblemOptions problemOptions()
meth public org.sparsistent.selection.SelectionOptions selectionOptions()
meth public static org.sparsistent.estimate.Estimator of(org.sparsistent.problem.ProblemOptions)
meth public static org.sparsistent.estimate.Estimator withDefaults(org.sparsistent.problem.Target)
supr java.lang.Object
hfds CONVERGENCE_REQUIRED,confirmation,convergenceRequired,moments,problem,selection

CLSS public final !enum org.sparsistent.estimate.MatrixKind
fld public final static org.sparsistent.estimate.MatrixKind CHOLESKY_FACTOR
fld public final static org.sparsistent.estimate.MatrixKind CORRELATION
fld public final static org.sparsistent.estimate.MatrixKind COVARIANCE
fld public final static org.sparsistent.estimate.MatrixKind PARTIAL_CORRELATION
fld public final static org.sparsistent.estimate.MatrixKind PRECISION
meth public static org.sparsistent.estimate.MatrixKind valueOf(java.lang.String)
meth public static org.sparsistent.estimate.MatrixKind[] values()
supr java.lang.Enum<org.sparsistent.estimate.MatrixKind>

CLSS public final org.sparsistent.estimate.NotConvergedException
cons public init(java.lang.String,java.lang.Throwable)
supr java.lang.RuntimeException
hfds serialVersionUID

CLSS abstract interface org.sparsistent.estimate.package-info

CLSS public final org.sparsistent.matrix.LowerTriangle
innr public final static Builder
meth public double diagonal(int)
meth public double get(int,int)
meth public double value(int)
meth public double[][] toSymmetricArray()
meth public int column(int)
meth public int entries()
meth public int find(int,int)
meth public int rowEnd(int)
meth public int rowStart(int)
meth public int size()
meth public org.sparsistent.matrix.LowerTriangle scaled(double[],double[])
meth public org.sparsistent.matrix.LowerTriangle withUnitDiagonal()
meth public static org.sparsistent.matrix.LowerTriangle of(double[][])
supr java.lang.Object
hfds columns,diagonal,rowStarts,values

CLSS public final static org.sparsistent.matrix.LowerTriangle$Builder
 outer org.sparsistent.matrix.LowerTriangle
cons public init(int)
meth public org.sparsistent.matrix.LowerTriangle build()
meth public void add(int,double)
meth public void endRow(double)
supr java.lang.Object
hfds columns,diagonal,entries,row,rowStarts,values

CLSS abstract interface org.sparsistent.matrix.package-info

CLSS public final !enum org.sparsistent.moments.Correlation
fld public final static org.sparsistent.moments.Correlation AUTO
fld public final static org.sparsistent.moments.Correlation KENDALL
fld public final static org.sparsistent.moments.Correlation PEARSON
fld public final static org.sparsistent.moments.Correlation SPEARMAN
meth public static org.sparsistent.moments.Correlation valueOf(java.lang.String)
meth public static org.sparsistent.moments.Correlation[] values()
supr java.lang.Enum<org.sparsistent.moments.Correlation>

CLSS public final !enum org.sparsistent.moments.MissingCells
fld public final static org.sparsistent.moments.MissingCells DROP
fld public final static org.sparsistent.moments.MissingCells EM
fld public final static org.sparsistent.moments.MissingCells FAIL
fld public final static org.sparsistent.moments.MissingCells PAIRWISE
meth public boolean usesIncompleteRows()
meth public static org.sparsistent.moments.MissingCells valueOf(java.lang.String)
meth public static org.sparsistent.moments.MissingCells[] values()
supr java.lang.Enum<org.sparsistent.moments.MissingCells>

CLSS public final org.sparsistent.moments.MomentOptions
meth public java.util.List<java.lang.Double> missingCodes()
meth public java.util.List<java.lang.String> ordinalColumns()
meth public java.util.OptionalDouble clip()
meth public org.sparsistent.moments.Correlation correlation()
meth public org.sparsistent.moments.MissingCells missingCells()
meth public org.sparsistent.moments.MomentOptions withClip(double)
meth public org.sparsistent.moments.MomentOptions withCorrelation(org.sparsistent.moments.Correlation)
meth public org.sparsistent.moments.MomentOptions withMissingCells(org.sparsistent.moments.MissingCells)
meth public org.sparsistent.moments.MomentOptions withMissingCodes(java.lang.String)
meth public org.sparsistent.moments.MomentOptions withMissingCodes(java.util.List<java.lang.Double>)
meth public org.sparsistent.moments.MomentOptions withOrdinalColumns(java.util.List<java.lang.String>)
meth public static org.sparsistent.moments.MomentOptions withDefaults()
supr java.lang.Object
hfds CLIP,CORRELATION,KEYS,MISSING_CELLS,MISSING_CODES,ORDINAL_COLUMNS,settings

CLSS abstract interface org.sparsistent.moments.package-info

CLSS public final org.sparsistent.network.Communities
meth public java.util.Optional<java.util.Map<java.lang.String,java.lang.String>> given()
meth public static org.sparsistent.network.Communities detected()
meth public static org.sparsistent.network.Communities of(java.util.List<java.lang.String>,java.util.List<java.lang.String>)
supr java.lang.Object
hfds given

CLSS public final org.sparsistent.network.Network
meth public boolean directed()
meth public java.lang.String gexf()
meth public java.lang.String graphMl()
meth public java.util.List<java.lang.String> warnings()
meth public org.sparsistent.table.ResultTable edges()
meth public org.sparsistent.table.ResultTable nodes()
meth public static java.util.List<org.sparsistent.table.Column> edgeColumns()
meth public static java.util.List<org.sparsistent.table.Column> nodeColumns()
meth public static org.sparsistent.network.Network of(org.sparsistent.estimate.Estimate,org.sparsistent.network.NetworkOptions,org.sparsistent.run.Execution)
supr java.lang.Object
hfds DOUBLES_PER_EDGE,MIXED_UNITS,MOST_NODES_TIMES_EDGES,NODES,PROBABILITY,directed,documents,links,names,nodes,warnings
hcls Node

CLSS public final org.sparsistent.network.NetworkOptions
meth public boolean absoluteWeights()
meth public boolean confirmedOnly()
meth public double minimumWeight()
meth public org.sparsistent.network.Communities communities()
meth public org.sparsistent.network.NetworkOptions withAbsoluteWeights(boolean)
meth public org.sparsistent.network.NetworkOptions withCommunities(org.sparsistent.network.Communities)
meth public org.sparsistent.network.NetworkOptions withConfirmedOnly(boolean)
meth public org.sparsistent.network.NetworkOptions withMinimumWeight(double)
meth public static org.sparsistent.network.NetworkOptions withDefaults()
supr java.lang.Object
hfds absoluteWeights,communities,confirmedOnly,minimumWeight

CLSS abstract interface org.sparsistent.network.package-info

CLSS public final org.sparsistent.portfolio.Holding
fld public final static java.lang.String RETURN_COLUMN = "portfolio_return"
meth public int rows()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.OptionalDouble add(double[],java.lang.String)
meth public java.util.OptionalDouble volatility()
meth public static void check(java.util.List<java.lang.String>,java.util.List<java.lang.String>)
supr java.lang.Object
hfds TABLE,codes,columns,holes,impossible,incomplete,mean,names,periodsPerYear,ranges,rows,squares,weights

CLSS public final org.sparsistent.portfolio.Portfolio
meth public boolean converged()
meth public double grossExposure()
meth public double inSampleVolatility()
meth public double residual()
meth public double[] weights()
meth public int assetsHeld()
meth public java.util.List<java.lang.String> warnings()
meth public org.sparsistent.portfolio.Holding hold(java.util.List<java.lang.String>)
meth public org.sparsistent.table.ResultTable summary()
meth public org.sparsistent.table.ResultTable summary(org.sparsistent.portfolio.Holding)
meth public org.sparsistent.table.ResultTable weightTable()
meth public static java.util.List<org.sparsistent.table.Column> summaryColumns()
meth public static java.util.List<org.sparsistent.table.Column> weightColumns()
meth public static org.sparsistent.portfolio.Portfolio of(org.sparsistent.estimate.Estimate,org.sparsistent.portfolio.PortfolioOptions,org.sparsistent.run.Execution)
supr java.lang.Object
hfds SUMMARY,TOLERANCE,WEIGHTS,assets,estimate,options,residual,variance,warnings
hcls Asset,Summary

CLSS public final org.sparsistent.portfolio.PortfolioOptions
meth public boolean longOnly()
meth public double periodsPerYear()
meth public java.util.OptionalDouble cap()
meth public org.sparsistent.portfolio.PortfolioOptions withCap(double)
meth public org.sparsistent.portfolio.PortfolioOptions withLongOnly(boolean)
meth public org.sparsistent.portfolio.PortfolioOptions withPeriodsPerYear(double)
meth public static org.sparsistent.portfolio.PortfolioOptions withDefaults()
meth public void check(int)
supr java.lang.Object
hfds cap,longOnly,periodsPerYear

CLSS abstract interface org.sparsistent.portfolio.package-info

CLSS public final !enum org.sparsistent.problem.CholeskyForm
fld public final static org.sparsistent.problem.CholeskyForm LS
fld public final static org.sparsistent.problem.CholeskyForm ML
fld public final static org.sparsistent.problem.CholeskyForm NL
meth public static org.sparsistent.problem.CholeskyForm valueOf(java.lang.String)
meth public static org.sparsistent.problem.CholeskyForm[] values()
supr java.lang.Enum<org.sparsistent.problem.CholeskyForm>

CLSS public final !enum org.sparsistent.problem.Convergence
fld public final static org.sparsistent.problem.Convergence CONVERGED
fld public final static org.sparsistent.problem.Convergence NOT_CONVERGED
fld public final static org.sparsistent.problem.Convergence STEPS_CAPPED
meth public org.sparsistent.problem.Convergence worst(org.sparsistent.problem.Convergence)
meth public static org.sparsistent.problem.Convergence valueOf(java.lang.String)
meth public static org.sparsistent.problem.Convergence[] values()
supr java.lang.Enum<org.sparsistent.problem.Convergence>

CLSS public final org.sparsistent.problem.PairWeight
cons public init(java.lang.String,java.lang.String,double)
meth public double weight()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String source()
meth public java.lang.String target()
meth public static org.sparsistent.problem.PairWeight parse(java.lang.String,java.lang.String,java.lang.String)
supr java.lang.Record
hfds source,target,weight

CLSS public abstract !enum org.sparsistent.problem.Penalty
fld public final static org.sparsistent.problem.Penalty ADAPTIVE
fld public final static org.sparsistent.problem.Penalty HARD
fld public final static org.sparsistent.problem.Penalty LASSO
fld public final static org.sparsistent.problem.Penalty MCP
fld public final static org.sparsistent.problem.Penalty SCAD
innr public final static !enum Reweights
meth public abstract double slope(double,double,double)
meth public abstract double value(double,double,double)
meth public boolean isBounded()
meth public double startingSlope(double,double)
meth public java.util.OptionalDouble defaultShape()
meth public org.sparsistent.problem.Penalty$Reweights reweights()
meth public static org.sparsistent.problem.Penalty valueOf(java.lang.String)
meth public static org.sparsistent.problem.Penalty[] values()
supr java.lang.Enum<org.sparsistent.problem.Penalty>
hfds defaultShape,reweights,shapeBound

CLSS public final static !enum org.sparsistent.problem.Penalty$Reweights
 outer org.sparsistent.problem.Penalty
fld public final static org.sparsistent.problem.Penalty$Reweights NEVER
fld public final static org.sparsistent.problem.Penalty$Reweights ONCE
fld public final static org.sparsistent.problem.Penalty$Reweights UNTIL_STATIONARY
meth public static org.sparsistent.problem.Penalty$Reweights valueOf(java.lang.String)
meth public static org.sparsistent.problem.Penalty$Reweights[] values()
supr java.lang.Enum<org.sparsistent.problem.Penalty$Reweights>

CLSS public final org.sparsistent.problem.ProblemOptions
meth public boolean isNeighbourhoodSelection()
meth public double tolerance()
meth public int maxIterations()
meth public java.util.List<java.lang.String> order()
meth public java.util.List<org.sparsistent.problem.PairWeight> pairWeights()
meth public java.util.OptionalDouble shape()
meth public java.util.OptionalDouble shrinkage()
meth public java.util.OptionalInt factors()
meth public java.util.OptionalInt maxLag()
meth public java.util.OptionalInt maxReweightings()
meth public org.sparsistent.problem.CholeskyForm form()
meth public org.sparsistent.problem.Penalty penalty()
meth public org.sparsistent.problem.ProblemOptions withAutomaticFactors()
meth public org.sparsistent.problem.ProblemOptions withFactors(int)
meth public org.sparsistent.problem.ProblemOptions withForm(org.sparsistent.problem.CholeskyForm)
meth public org.sparsistent.problem.ProblemOptions withMaxIterations(int)
meth public org.sparsistent.problem.ProblemOptions withMaxLag(int)
meth public org.sparsistent.problem.ProblemOptions withMaxReweightings(int)
meth public org.sparsistent.problem.ProblemOptions withOrder(java.util.List<java.lang.String>)
meth public org.sparsistent.problem.ProblemOptions withPairWeights(java.util.List<org.sparsistent.problem.PairWeight>)
meth public org.sparsistent.problem.ProblemOptions withPenalty(org.sparsistent.problem.Penalty)
meth public org.sparsistent.problem.ProblemOptions withScale(org.sparsistent.problem.Scale)
meth public org.sparsistent.problem.ProblemOptions withShape(double)
meth public org.sparsistent.problem.ProblemOptions withShrinkage(double)
meth public org.sparsistent.problem.ProblemOptions withTolerance(double)
meth public org.sparsistent.problem.Scale effectiveScale()
meth public org.sparsistent.problem.Scale scale()
meth public org.sparsistent.problem.Target target()
meth public static org.sparsistent.problem.ProblemOptions ofNeighbourhoodSelection()
meth public static org.sparsistent.problem.ProblemOptions withDefaults(org.sparsistent.problem.Target)
supr java.lang.Object
hfds AUTOMATIC_FACTORS,FACTORS,FORM,KEYS,MAX_ITERATIONS,MAX_LAG,MAX_REWEIGHTINGS,NEIGHBOURHOOD_SELECTION,ORDER,PAIR_WEIGHTS,PENALTY,SCALE,SHAPE,SHRINKAGE,TARGET,TOLERANCE,settings

CLSS public final !enum org.sparsistent.problem.Scale
fld public final static org.sparsistent.problem.Scale CORRELATION
fld public final static org.sparsistent.problem.Scale COVARIANCE
meth public static org.sparsistent.problem.Scale valueOf(java.lang.String)
meth public static org.sparsistent.problem.Scale[] values()
supr java.lang.Enum<org.sparsistent.problem.Scale>

CLSS public final !enum org.sparsistent.problem.Target
fld public final static org.sparsistent.problem.Target CHOLESKY
fld public final static org.sparsistent.problem.Target COVARIANCE
fld public final static org.sparsistent.problem.Target PRECISION
meth public boolean isOrdered()
meth public static org.sparsistent.problem.Target valueOf(java.lang.String)
meth public static org.sparsistent.problem.Target[] values()
supr java.lang.Enum<org.sparsistent.problem.Target>

CLSS abstract interface org.sparsistent.problem.package-info

CLSS public final org.sparsistent.report.Picture
innr public final static !enum Kind
meth public byte[] png()
meth public java.lang.String svg()
supr java.lang.Object
hfds drawing,options

CLSS public final static !enum org.sparsistent.report.Picture$Kind
 outer org.sparsistent.report.Picture
fld public final static org.sparsistent.report.Picture$Kind HEAT_MAP
fld public final static org.sparsistent.report.Picture$Kind NETWORK
meth public static org.sparsistent.report.Picture$Kind valueOf(java.lang.String)
meth public static org.sparsistent.report.Picture$Kind[] values()
supr java.lang.Enum<org.sparsistent.report.Picture$Kind>

CLSS public final org.sparsistent.report.Report
meth public java.lang.String caption()
meth public java.lang.String page(org.sparsistent.run.Execution)
meth public java.util.List<java.lang.String> warnings()
meth public org.sparsistent.report.Picture picture(org.sparsistent.report.Picture$Kind,org.sparsistent.run.Execution)
meth public org.sparsistent.table.ResultTable nodes(org.sparsistent.run.Execution)
meth public static java.lang.String html(org.sparsistent.estimate.Estimate)
meth public static java.util.List<org.sparsistent.table.Column> nodeColumns()
meth public static org.sparsistent.report.Report of(org.sparsistent.estimate.Estimate,org.sparsistent.report.ViewOptions)
supr java.lang.Object
hfds NODES,model
hcls Node

CLSS public final org.sparsistent.report.ResamplingReport
meth public static java.lang.String html(org.sparsistent.resampling.Comparison,org.sparsistent.run.Execution)
meth public static java.lang.String html(org.sparsistent.resampling.Stability)
supr java.lang.Object
hfds MOST_EDGES

CLSS public final org.sparsistent.report.ViewOptions
fld public final static int LARGEST_SIZE = 2000
fld public final static int SMALLEST_SIZE = 400
meth public boolean confirmedOnly()
meth public double minimumWeight()
meth public int height()
meth public int width()
meth public java.util.Map<java.lang.String,java.lang.String> groups()
meth public org.sparsistent.report.Picture$Kind chartInReports()
meth public org.sparsistent.report.ViewOptions withChartInReports(org.sparsistent.report.Picture$Kind)
meth public org.sparsistent.report.ViewOptions withConfirmedOnly(boolean)
meth public org.sparsistent.report.ViewOptions withGroups(java.util.List<java.lang.String>,java.util.List<java.lang.String>)
meth public org.sparsistent.report.ViewOptions withMinimumWeight(double)
meth public org.sparsistent.report.ViewOptions withSize(int,int)
meth public static org.sparsistent.report.ViewOptions withDefaults()
supr java.lang.Object
hfds chartInReports,confirmedOnly,groups,height,minimumWeight,width

CLSS abstract interface org.sparsistent.report.package-info

CLSS public final !enum org.sparsistent.resampling.Adjustment
fld public final static org.sparsistent.resampling.Adjustment FDR
fld public final static org.sparsistent.resampling.Adjustment HOLM
fld public final static org.sparsistent.resampling.Adjustment MAXIMUM
meth public static org.sparsistent.resampling.Adjustment valueOf(java.lang.String)
meth public static org.sparsistent.resampling.Adjustment[] values()
supr java.lang.Enum<org.sparsistent.resampling.Adjustment>

CLSS public final org.sparsistent.resampling.Comparison
innr public final static !enum Table
meth public double strengthPValue()
meth public double structurePValue()
meth public int failedDraws()
meth public java.lang.String verdict()
meth public java.util.List<java.lang.String> groups()
meth public java.util.List<java.lang.String> variables()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Map<java.lang.String,java.lang.Object> summary()
meth public org.sparsistent.table.ResultTable table(org.sparsistent.resampling.Comparison$Table)
meth public static java.util.List<org.sparsistent.table.Column> columns(org.sparsistent.resampling.Comparison$Table)
meth public static org.sparsistent.resampling.Comparison of(org.sparsistent.estimate.Estimate,org.sparsistent.resampling.LabelledTable,org.sparsistent.resampling.DrawOptions,org.sparsistent.resampling.ComparisonOptions,org.sparsistent.run.Execution)
supr java.lang.Object
hfds EDGES,LEVEL,MARGIN,NODES,TESTS,edges,failedDraws,labels,names,nodes,remarks,strength,structure,summary,warnings
hcls Row

CLSS public final static !enum org.sparsistent.resampling.Comparison$Table
 outer org.sparsistent.resampling.Comparison
fld public final static org.sparsistent.resampling.Comparison$Table EDGES
fld public final static org.sparsistent.resampling.Comparison$Table NODES
fld public final static org.sparsistent.resampling.Comparison$Table TESTS
meth public static org.sparsistent.resampling.Comparison$Table valueOf(java.lang.String)
meth public static org.sparsistent.resampling.Comparison$Table[] values()
supr java.lang.Enum<org.sparsistent.resampling.Comparison$Table>

CLSS public final org.sparsistent.resampling.ComparisonOptions
meth public boolean standardised()
meth public java.lang.String groupColumn()
meth public java.util.List<java.lang.String> groups()
meth public java.util.Optional<java.lang.String> pairColumn()
meth public org.sparsistent.resampling.Adjustment adjustment()
meth public org.sparsistent.resampling.ComparisonOptions withAdjustment(org.sparsistent.resampling.Adjustment)
meth public org.sparsistent.resampling.ComparisonOptions withGroups(java.lang.String,java.lang.String)
meth public org.sparsistent.resampling.ComparisonOptions withPairColumn(java.lang.String)
meth public org.sparsistent.resampling.ComparisonOptions withStandardised(boolean)
meth public static org.sparsistent.resampling.ComparisonOptions by(java.lang.String)
supr java.lang.Object
hfds adjustment,groupColumn,groups,pairColumn,standardised

CLSS public final org.sparsistent.resampling.DrawOptions
fld public final static int FEWEST_DRAWS = 20
fld public final static int MOST_DRAWS = 1000000
meth public boolean confirmedOnly()
meth public boolean pathMeasures()
meth public int draws()
meth public long seed()
meth public org.sparsistent.network.Communities communities()
meth public org.sparsistent.resampling.DrawOptions withCommunities(org.sparsistent.network.Communities)
meth public org.sparsistent.resampling.DrawOptions withConfirmedOnly(boolean)
meth public org.sparsistent.resampling.DrawOptions withDraws(int)
meth public org.sparsistent.resampling.DrawOptions withPathMeasures(boolean)
meth public org.sparsistent.resampling.DrawOptions withSeed(long)
meth public static org.sparsistent.resampling.DrawOptions withDefaults()
supr java.lang.Object
hfds USUAL_DRAWS,communities,confirmedOnly,draws,pathMeasures,seed

CLSS public abstract interface org.sparsistent.resampling.LabelledTable
 anno 0 java.lang.FunctionalInterface()
meth public abstract org.sparsistent.table.RowSource rows(java.util.Optional<java.lang.String>)

CLSS public final org.sparsistent.resampling.Stability
innr public final static !enum Table
meth public int failedDraws()
meth public java.lang.String verdict()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Map<java.lang.String,java.lang.Object> summary()
meth public org.sparsistent.table.ResultTable table(org.sparsistent.resampling.Stability$Table)
meth public static java.util.List<org.sparsistent.table.Column> columns(org.sparsistent.resampling.Stability$Table)
meth public static org.sparsistent.resampling.Stability of(org.sparsistent.estimate.Estimate,org.sparsistent.resampling.LabelledTable,org.sparsistent.resampling.DrawOptions,org.sparsistent.resampling.StabilityOptions,org.sparsistent.run.Execution)
supr java.lang.Object
hfds COEFFICIENTS,DIFFERENCES,DROPPING,EDGES,FURTHEST_FILLED,MARGIN,NODES,SAME_MEAN,coefficients,differences,dropping,edges,failedDraws,nodes,summary,verdict,warnings

CLSS public final static !enum org.sparsistent.resampling.Stability$Table
 outer org.sparsistent.resampling.Stability
fld public final static org.sparsistent.resampling.Stability$Table CASE_DROPPING
fld public final static org.sparsistent.resampling.Stability$Table COEFFICIENTS
fld public final static org.sparsistent.resampling.Stability$Table DIFFERENCES
fld public final static org.sparsistent.resampling.Stability$Table EDGE_INTERVALS
fld public final static org.sparsistent.resampling.Stability$Table NODE_INTERVALS
meth public static org.sparsistent.resampling.Stability$Table valueOf(java.lang.String)
meth public static org.sparsistent.resampling.Stability$Table[] values()
supr java.lang.Enum<org.sparsistent.resampling.Stability$Table>

CLSS public final org.sparsistent.resampling.StabilityOptions
meth public boolean caseDropping()
meth public int compared()
meth public org.sparsistent.resampling.StabilityOptions withCaseDropping(boolean)
meth public org.sparsistent.resampling.StabilityOptions withCompared(int)
meth public static org.sparsistent.resampling.StabilityOptions withDefaults()
supr java.lang.Object
hfds MOST_COMPARED,USUALLY_COMPARED,caseDropping,compared

CLSS abstract interface org.sparsistent.resampling.package-info

CLSS public final org.sparsistent.run.Execution
meth public int threads()
meth public org.sparsistent.run.Execution phase(double,double,java.lang.String)
meth public org.sparsistent.run.Execution withExecutor(java.util.concurrent.Executor)
meth public org.sparsistent.run.Execution withMonitor(org.sparsistent.run.Monitor)
meth public org.sparsistent.run.Execution withThreads(int)
meth public org.sparsistent.run.Execution withoutProgress()
meth public static org.sparsistent.run.Execution withDefaults()
meth public void checkCancelled()
meth public void debug(java.util.function.Supplier<java.lang.String>)
meth public void forEach(int,java.util.function.IntConsumer)
meth public void notice(java.lang.String)
meth public void progress(double)
supr java.lang.Object
hfds executor,monitor,phase,spareThreads,threads
hcls Phase

CLSS public final org.sparsistent.run.InvalidInputException
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
supr java.lang.IllegalArgumentException
hfds serialVersionUID

CLSS public abstract interface org.sparsistent.run.Monitor
meth public boolean isCancelled()
meth public void debug(java.util.function.Supplier<java.lang.String>)
meth public void notice(java.lang.String)
meth public void progress(double,java.lang.String)

CLSS public final org.sparsistent.run.Product
meth public static java.lang.String version()
supr java.lang.Object
hfds VERSION

CLSS public final org.sparsistent.run.Wording
meth public static double parseNumber(java.lang.String,java.lang.String)
meth public static java.lang.String choice(java.lang.String)
meth public static java.lang.String count(long,java.lang.String)
meth public static java.lang.String list(java.util.Collection<java.lang.String>)
meth public static java.lang.String list(java.util.Collection<java.lang.String>,int)
meth public static java.lang.String names(java.util.Collection<java.lang.String>)
meth public static java.lang.String number(double)
meth public static java.lang.String quote(java.lang.String)
supr java.lang.Object

CLSS abstract interface org.sparsistent.run.package-info

CLSS public final !enum org.sparsistent.scoring.Centre
fld public final static org.sparsistent.scoring.Centre MEANS
fld public final static org.sparsistent.scoring.Centre ZERO
meth public static org.sparsistent.scoring.Centre valueOf(java.lang.String)
meth public static org.sparsistent.scoring.Centre[] values()
supr java.lang.Enum<org.sparsistent.scoring.Centre>

CLSS public final org.sparsistent.scoring.RowScore
meth public double logDensity()
meth public double mahalanobis()
meth public double[] completed()
meth public int cellsPresent()
meth public java.util.List<java.lang.Object> cells()
supr java.lang.Object
hfds completed,density

CLSS public final org.sparsistent.scoring.RowScorer
meth public java.util.List<java.lang.String> warnings()
meth public org.sparsistent.scoring.RowScore score(double[],java.lang.String)
meth public static java.util.List<org.sparsistent.table.Column> resultColumns()
meth public static org.sparsistent.scoring.RowScorer of(org.sparsistent.estimate.Estimate,org.sparsistent.scoring.Centre,java.util.List<java.lang.String>,org.sparsistent.run.Execution)
meth public static void check(java.util.List<java.lang.String>,java.util.List<java.lang.String>)
supr java.lang.Object
hfds TABLE,codes,columnCentres,columns,emptyRows,estimateWarnings,gaussian,ranges,variableCentres,variables

CLSS abstract interface org.sparsistent.scoring.package-info

CLSS public final !enum org.sparsistent.selection.FoldLayout
fld public final static org.sparsistent.selection.FoldLayout CONTIGUOUS
fld public final static org.sparsistent.selection.FoldLayout RANDOM
meth public static org.sparsistent.selection.FoldLayout valueOf(java.lang.String)
meth public static org.sparsistent.selection.FoldLayout[] values()
supr java.lang.Enum<org.sparsistent.selection.FoldLayout>

CLSS public abstract interface org.sparsistent.selection.PathPoint
meth public abstract boolean chosen()
meth public abstract boolean converged()
meth public abstract double lambda()
meth public abstract double score()
meth public abstract double standardError()
meth public abstract java.util.Optional<java.lang.String> failure()
meth public abstract java.util.OptionalInt edges()

CLSS public final org.sparsistent.selection.SelectionOptions
meth public boolean edgeFrequencies()
meth public boolean isGridGiven()
meth public boolean oneStandardError()
meth public double ebicGamma()
meth public double lambda()
meth public double starsThreshold()
meth public int folds()
meth public int gridSize()
meth public int subsamples()
meth public java.util.List<java.lang.Double> grid()
meth public java.util.Optional<java.time.Duration> timeLimit()
meth public java.util.OptionalDouble gridRatio()
meth public long seed()
meth public org.sparsistent.selection.FoldLayout foldLayout()
meth public org.sparsistent.selection.SelectionOptions withEbicGamma(double)
meth public org.sparsistent.selection.SelectionOptions withEdgeFrequencies(boolean)
meth public org.sparsistent.selection.SelectionOptions withFoldLayout(org.sparsistent.selection.FoldLayout)
meth public org.sparsistent.selection.SelectionOptions withFolds(int)
meth public org.sparsistent.selection.SelectionOptions withGrid(java.lang.String)
meth public org.sparsistent.selection.SelectionOptions withGrid(java.util.List<java.lang.Double>)
meth public org.sparsistent.selection.SelectionOptions withGridRatio(double)
meth public org.sparsistent.selection.SelectionOptions withGridSize(int)
meth public org.sparsistent.selection.SelectionOptions withLambda(double)
meth public org.sparsistent.selection.SelectionOptions withOneStandardError(boolean)
meth public org.sparsistent.selection.SelectionOptions withRule(org.sparsistent.selection.SelectionRule)
meth public org.sparsistent.selection.SelectionOptions withSeed(long)
meth public org.sparsistent.selection.SelectionOptions withStarsThreshold(double)
meth public org.sparsistent.selection.SelectionOptions withSubsamples(int)
meth public org.sparsistent.selection.SelectionOptions withTimeLimit(java.time.Duration)
meth public org.sparsistent.selection.SelectionRule rule()
meth public static org.sparsistent.selection.SelectionOptions withDefaults()
supr java.lang.Object
hfds EBIC_GAMMA,EDGE_FREQUENCIES,FOLDS,FOLD_LAYOUT,GRID,GRID_RATIO,GRID_SIZE,KEYS,LAMBDA,MOST_REPEATS,ONE_STANDARD_ERROR,RULE,SEED,STARS_THRESHOLD,SUBSAMPLES,TIME_LIMIT,USUAL_GRID_SIZE,settings

CLSS public final !enum org.sparsistent.selection.SelectionRule
fld public final static org.sparsistent.selection.SelectionRule AIC
fld public final static org.sparsistent.selection.SelectionRule BIC
fld public final static org.sparsistent.selection.SelectionRule CV
fld public final static org.sparsistent.selection.SelectionRule EBIC
fld public final static org.sparsistent.selection.SelectionRule FIXED
fld public final static org.sparsistent.selection.SelectionRule STARS
meth public boolean needsRows()
meth public static org.sparsistent.selection.SelectionRule valueOf(java.lang.String)
meth public static org.sparsistent.selection.SelectionRule[] values()
supr java.lang.Enum<org.sparsistent.selection.SelectionRule>

CLSS abstract interface org.sparsistent.selection.package-info

CLSS public final org.sparsistent.table.Column
cons public init(java.lang.String,org.sparsistent.table.Column$Type)
innr public final static !enum Type
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public org.sparsistent.table.Column$Type type()
supr java.lang.Record
hfds name,type

CLSS public final static !enum org.sparsistent.table.Column$Type
 outer org.sparsistent.table.Column
fld public final static org.sparsistent.table.Column$Type FLAG
fld public final static org.sparsistent.table.Column$Type INTEGER
fld public final static org.sparsistent.table.Column$Type NUMBER
fld public final static org.sparsistent.table.Column$Type TEXT
meth public static org.sparsistent.table.Column$Type valueOf(java.lang.String)
meth public static org.sparsistent.table.Column$Type[] values()
supr java.lang.Enum<org.sparsistent.table.Column$Type>

CLSS public abstract interface org.sparsistent.table.Covariate
innr public final static Categorical
innr public final static Numeric
meth public abstract java.lang.String name()
meth public static org.sparsistent.table.Covariate of(java.lang.String,double[])
meth public static org.sparsistent.table.Covariate of(java.lang.String,java.lang.String[])

CLSS public final static org.sparsistent.table.Covariate$Categorical
 outer org.sparsistent.table.Covariate
cons public init(java.lang.String,java.util.function.LongFunction<java.lang.String>)
intf org.sparsistent.table.Covariate
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.function.LongFunction<java.lang.String> cells()
supr java.lang.Record
hfds cells,name

CLSS public final static org.sparsistent.table.Covariate$Numeric
 outer org.sparsistent.table.Covariate
cons public init(java.lang.String,java.util.function.LongToDoubleFunction)
intf org.sparsistent.table.Covariate
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
meth public java.util.function.LongToDoubleFunction cells()
supr java.lang.Record
hfds cells,name

CLSS public final org.sparsistent.table.MatrixSource
cons public init(java.util.List<java.lang.String>,java.util.List<java.lang.String>,double[][],long)
innr public final static Builder
meth public double[][] cells()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<java.lang.String> columns()
meth public java.util.List<java.lang.String> rowNames()
meth public long observations()
meth public static void checkObservations(long)
supr java.lang.Record
hfds cells,columns,observations,rowNames

CLSS public final static org.sparsistent.table.MatrixSource$Builder
 outer org.sparsistent.table.MatrixSource
cons public init(java.util.List<java.lang.String>,long)
meth public org.sparsistent.table.MatrixSource build()
meth public void addRow(java.lang.String,double[])
supr java.lang.Object
hfds cells,columns,observations,rowNames,wanted

CLSS public abstract interface org.sparsistent.table.ResultTable
meth public abstract int rowCount()
meth public abstract java.lang.Object cell(int,int)
meth public abstract java.util.List<org.sparsistent.table.Column> columns()

CLSS public abstract interface org.sparsistent.table.RowSource
innr public abstract interface static RowConsumer
meth public abstract java.util.List<java.lang.String> columns()
meth public abstract void read(org.sparsistent.table.RowSource$RowConsumer)
meth public java.lang.String describeRow(long)
meth public java.util.List<org.sparsistent.table.Covariate> covariates()
meth public java.util.Optional<java.lang.String> groupColumn()
meth public java.util.Optional<java.lang.String> rowNameColumn()
meth public long rowCount()
meth public org.sparsistent.table.RowSource adjustedFor(java.util.List<org.sparsistent.table.Covariate>)
meth public static org.sparsistent.table.RowSource of(java.util.List<java.lang.String>,double[][])
meth public static org.sparsistent.table.RowSource of(java.util.List<java.lang.String>,double[][],java.lang.String,java.lang.String[])

CLSS public abstract interface static org.sparsistent.table.RowSource$RowConsumer
 outer org.sparsistent.table.RowSource
 anno 0 java.lang.FunctionalInterface()
meth public abstract void accept(double[],java.lang.String)

CLSS public abstract interface org.sparsistent.table.SquareTable
meth public abstract double[] row(int)
meth public abstract java.util.List<java.lang.String> names()

CLSS public final org.sparsistent.table.TableLayout<%0 extends java.lang.Object>
meth public java.util.List<org.sparsistent.table.Column> columns()
meth public org.sparsistent.table.ResultTable fill(java.util.List<{org.sparsistent.table.TableLayout%0}>)
meth public org.sparsistent.table.TableLayout<{org.sparsistent.table.TableLayout%0}> flag(java.lang.String,java.util.function.Function<{org.sparsistent.table.TableLayout%0},java.lang.Boolean>)
meth public org.sparsistent.table.TableLayout<{org.sparsistent.table.TableLayout%0}> integer(java.lang.String,java.util.function.Function<{org.sparsistent.table.TableLayout%0},java.lang.Integer>)
meth public org.sparsistent.table.TableLayout<{org.sparsistent.table.TableLayout%0}> number(java.lang.String,java.util.function.Function<{org.sparsistent.table.TableLayout%0},java.lang.Double>)
meth public org.sparsistent.table.TableLayout<{org.sparsistent.table.TableLayout%0}> text(java.lang.String,java.util.function.Function<{org.sparsistent.table.TableLayout%0},java.lang.String>)
meth public static <%0 extends java.lang.Object> org.sparsistent.table.TableLayout<{%%0}> empty()
supr java.lang.Object
hfds columns,readers

CLSS abstract interface org.sparsistent.table.package-info

CLSS public final !enum org.sparsistent.transform.Transform
fld public final static org.sparsistent.transform.Transform DIFFERENCES
fld public final static org.sparsistent.transform.Transform LOG
fld public final static org.sparsistent.transform.Transform LOG_RATIOS
fld public final static org.sparsistent.transform.Transform LOG_RETURNS
fld public final static org.sparsistent.transform.Transform RETURNS
meth public boolean losesFirstRow()
meth public static org.sparsistent.transform.Transform valueOf(java.lang.String)
meth public static org.sparsistent.transform.Transform[] values()
supr java.lang.Enum<org.sparsistent.transform.Transform>

CLSS public final org.sparsistent.transform.TransformedRows
intf org.sparsistent.table.RowSource
meth public double pseudocount()
meth public java.lang.String describeRow(long)
meth public java.util.List<java.lang.String> columns()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Optional<java.lang.String> groupColumn()
meth public long rowCount()
meth public static org.sparsistent.transform.TransformedRows of(org.sparsistent.transform.Transform,org.sparsistent.table.RowSource,org.sparsistent.run.Execution)
meth public static void check(org.sparsistent.transform.Transform,java.util.List<java.lang.String>)
meth public void read(org.sparsistent.table.RowSource$RowConsumer)
supr java.lang.Object
hfds CHECKED_CELLS,LEAST_CHECKED_ROWS,composition,execution,source,transform,warnings

CLSS abstract interface org.sparsistent.transform.package-info

