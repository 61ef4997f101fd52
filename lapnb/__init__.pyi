"""The names that `lapnb` offers. Type checkers and the lazy loader both read this list."""

from . import datasets as datasets
from . import experiments as experiments
from . import plots as plots
from .findings.anomalies import anomalies as anomalies
from .findings.anomalies import plot_anomalies as plot_anomalies
from .graph.embedding import spectral_embedding as spectral_embedding
from .findings.likelihood import log_likelihood as log_likelihood
from .findings.sensors import place_sensors as place_sensors
from .findings.signals import denoise as denoise
from .findings.signals import impute as impute
from .fit.bootstrap import Bootstrap as Bootstrap
from .fit.bootstrap import bootstrap as bootstrap
from .fit.groups.compare import compare as compare
from .fit.covariance import GraphCovariance as GraphCovariance
from .fit.power import power as power
from .fit.diagnose import Diagnosis as Diagnosis
from .fit.diagnose import diagnose as diagnose
from .fit.estimator import GraphLaplacian as GraphLaplacian
from .fit.groups.learn import learn_graphs as learn_graphs
from .fit.learn import learn_graph as learn_graph
from .fit.path import GraphPath as GraphPath
from .fit.path import learn_path as learn_path
from .graph import Graph as Graph
from .fit.groups.comparison import Comparison as Comparison
from .fit.groups.family import GraphFamily as GraphFamily
from .findings.edges import edge_statistics as edge_statistics
from .models.masks import bipartite_mask as bipartite_mask
from .fit.loading import load as load
from .tables.files.table import read_table as read_table
from .core.linalg.memory import TooLargeError as TooLargeError
from .models.stages.missing import pairwise_covariance as pairwise_covariance
from .support.warnings import ConvergenceWarning as ConvergenceWarning
from .support.warnings import LapnbWarning as LapnbWarning
from .support.warnings import ModelWarning as ModelWarning

__version__: str
