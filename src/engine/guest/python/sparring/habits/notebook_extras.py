"""What notebooks import that has no effect on the files written. A right answer must not fail for want of it."""

from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

from sparring.notices import notice

CHARTS = ("matplotlib", "seaborn")
NEEDLESS = ("findspark", "IPython")
PANDAS_CHARTS = "pandas.plotting._matplotlib"


def display(*values: object) -> None:
    for value in values:
        print(value)


class StandIns(MetaPathFinder, Loader):
    """Gives a module that accepts any call and does nothing."""

    said = False

    def find_spec(self, fullname: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if fullname.partition(".")[0] in CHARTS + NEEDLESS or fullname == PANDAS_CHARTS:
            return ModuleSpec(fullname, self, is_package=True)
        return None

    def exec_module(self, module: ModuleType) -> None:
        if module.__name__ in (*CHARTS, PANDAS_CHARTS) and not self.said:
            self.said = True
            notice("Charts are not drawn in the lab: calls to matplotlib and seaborn do nothing.")
        vars(module).update(display=display, __getattr__=Nothing().__getattr__)


class Nothing:
    def __getattr__(self, name: str) -> "Nothing":
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *args: object, **named: object) -> "Nothing":
        return self

    def __getitem__(self, key: object) -> "Nothing":
        return self

    def __setitem__(self, key: object, value: object) -> None:
        pass

    def __iter__(self) -> object:
        # As for `figure, axes = plt.subplots()`.
        return iter((self, self))

    def __repr__(self) -> str:
        return ""
