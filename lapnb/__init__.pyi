"""The names that `lapnb` offers. Type checkers and the lazy loader both read this list."""

from . import datasets as datasets
from . import experiments as experiments
from . import plots as plots
from .analysis.anomalies import anomalies as anomalies
from .analysis.anomalies import plot_anomalies as plot_anomalies
from .analysis.embedding import spectral_embedding as spectral_embedding
from .analysis.likelihood import log_likelihood as log_likelihood
from .analysis.sensors import place_sensors as place_sensors
from .analysis.signals import denoise as denoise
from .analysis.signals import impute as impute
from .fitting.bootstrap import Bootstrap as Bootstrap
from .fitting.bootstrap import bootstrap as bootstrap
from .fitting.compare import compare as compare
from .fitting.diagnose import Diagnosis as Diagnosis
from .fitting.diagnose import diagnose as diagnose
from .fitting.estimator import GraphLaplacian as GraphLaplacian
from .fitting.groups import learn_graphs as learn_graphs
from .fitting.learn import learn_graph as learn_graph
from .fitting.path import GraphPath as GraphPath
from .fitting.path import learn_path as learn_path
from .graph import Graph as Graph
from .groups.comparison import Comparison as Comparison
from .groups.family import GraphFamily as GraphFamily
from .inference.edges import edge_statistics as edge_statistics
from .inputs.masks import bipartite_mask as bipartite_mask
from .io.loading import load as load
from .io.tables import read_table as read_table
from .linalg.memory import TooLargeError as TooLargeError
from .pipeline.covariance.missing import pairwise_covariance as pairwise_covariance
from .support.warnings import ConvergenceWarning as ConvergenceWarning
from .support.warnings import LapnbWarning as LapnbWarning
from .support.warnings import ModelWarning as ModelWarning

__version__: str
