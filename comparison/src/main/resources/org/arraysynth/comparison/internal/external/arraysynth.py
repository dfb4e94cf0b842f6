"""Synthesizers for arraysynth, written in Python. This module needs only the standard library.

    import arraysynth

    @arraysynth.synthesizer("centre")
    def search(request):
        request.evaluate([0.5] * request.dimension)

Give the file to --plugins. The best point that is evaluated is the result.
"""

import ast
import collections
import contextlib
import importlib.machinery
import importlib.util
import json
import math
import os
import signal
import sys
import threading
import time
import traceback

PROTOCOL = 1

# A search that still asks after so many refusals, or seconds of them, has swallowed BudgetSpent and would never end.
_MAX_REFUSALS = 100_000
_MAX_REFUSAL_SECONDS = 0.5

_PLUGIN_MODULE = "arraysynth_plugin"
_PLUGIN_VARIABLE = "ARRAYSYNTH_PLUGIN_FILE"
_OWN_PROCESS_ONLY = "only the plug-in's own process can evaluate; use evaluate_all in place of workers"

_synthesizers = {}


class BudgetSpent(BaseException):
    """Ends a search. It is no Exception, so a library's `except Exception` lets it pass."""


class _BudgetSpentInWorker(BudgetSpent, Exception):
    """A thread pool hands only an Exception back to its caller, and waits for ever after anything else."""


Lobes = collections.namedtuple("Lobes", "cost values gradients limits limit_gradients")
Lobes.__doc__ = "The near-highest lobes as field ratios, and the limits, which must not be positive."


def synthesizer(id, description=None, parameters=None, deterministic=False):
    """Registers a function of a Request. `parameters` maps names to defaults; without it, any are passed on."""
    if not isinstance(id, str):
        raise TypeError('give the synthesizer an id, as in @arraysynth.synthesizer("mine")')

    def register(search):
        if id in _synthesizers:
            raise ValueError("two synthesizers have the id %r" % id)
        summary = description or (search.__doc__ or "").strip().split("\n")[0]
        declaration = dict(id=id, description=summary, parameters=_declared(parameters), deterministic=deterministic)
        _synthesizers[id] = search, declaration, parameters or {}
        return search

    return register


class Request:
    """One run. Points have `dimension` coordinates from 0 to 1, and costs are in dB."""

    def __init__(self, channel, message, defaults):
        self._channel = channel
        self._lock = threading.RLock()
        self._refusals = 0
        self._first_refusal = None
        self._exponent = None
        self.dimension = message["dimension"]
        self.seed = message["seed"]
        self.starts = message["starts"]
        self.parameters = {name: _like(defaults.get(name), value) for name, value in message["parameters"].items()}
        self.problem = message["problem"]
        self.remaining = message["remaining"]

    def evaluate(self, point):
        """Returns the cost of a point."""
        return self.evaluate_all([point])[0]

    def evaluate_all(self, points):
        """Returns the costs of several points, in one round trip."""
        return self._ask(evaluate=[_floats(point) for point in points])["costs"]

    def lobes(self, point):
        """Returns the cost and its Lobes with their gradients, for two evaluations."""
        answer = self._ask(lobes=_floats(point))
        return Lobes(*(answer[field] for field in Lobes._fields))

    def smooth_bound(self, point, p):
        """Returns the smooth bound of even exponent p and its gradient, for two evaluations, and one more for a new p.

        The point counts as a result only once it is evaluated.
        """
        with self._lock:
            if p != self._exponent:
                self._ask(begin=_floats(point), p=int(p))
                self._exponent = p
            answer = self._ask(smooth=_floats(point))
        return answer["value"], answer["gradient"]

    def __reduce__(self):
        raise TypeError(_OWN_PROCESS_ONLY)

    def _ask(self, **message):
        self._channel.require_owner()
        with self._lock:
            if self.remaining > 0:
                answer = self._channel.ask(message)
                self.remaining = answer["remaining"]
                if "refused" in answer:
                    raise ValueError(answer["refused"])
                if not answer.get("spent"):
                    return answer
            self._count_refusal()
        raise BudgetSpent() if threading.current_thread() is threading.main_thread() else _BudgetSpentInWorker()

    def _count_refusal(self):
        self._refusals += 1
        self._first_refusal = self._first_refusal or time.monotonic()
        stubborn = self._refusals > _MAX_REFUSALS or time.monotonic() - self._first_refusal > _MAX_REFUSAL_SECONDS
        if stubborn and self._channel.request is self:
            self._channel.ask({"done": True, "exiting": True})
            os._exit(0)

    def _close(self):
        """Keeps a thread that the search left behind from speaking in the next run."""
        with self._lock:
            self.remaining = 0
            self._channel.request = None


class _Channel:
    """Takes the standard streams for the protocol, so that even a C library's output goes to standard error."""

    def __init__(self):
        self._input = os.fdopen(os.dup(0), "rb")
        self._output = os.fdopen(os.dup(1), "wb")
        self.request = None
        self._owner = os.getpid()
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        sys.stdout = sys.stderr

    def require_owner(self):
        if os.getpid() != self._owner:
            raise RuntimeError(_OWN_PROCESS_ONLY)

    def ask(self, message):
        try:
            self._output.write(json.dumps(message).encode() + b"\n")
            self._output.flush()
        except BrokenPipeError:
            os._exit(0)
        return json.loads(self._input.readline() or os._exit(0))


def _declared(default):
    """Returns a default as JSON can hold it. What it cannot is shown by its name, which is the same in every process."""
    if isinstance(default, (list, tuple)):
        return [_declared(item) for item in default]
    if isinstance(default, dict):
        return {str(key): _declared(item) for key, item in default.items()}
    if hasattr(default, "tolist") and not isinstance(default, type):
        return _declared(default.tolist())
    if isinstance(default, float) and not math.isfinite(default):
        return json.dumps(default)
    if default is None or isinstance(default, (bool, int, float, str)):
        return default
    return getattr(default, "__name__", type(default).__name__)


def _like(default, value):
    """Returns the default itself where the user set nothing else, and otherwise the value in the default's type."""
    retyped = isinstance(default, str) and not isinstance(value, str)  # such as "true" or "1", read as JSON
    if value == _declared(default) or (retyped and str(value).lower() == default.lower()):
        return default
    if isinstance(default, (list, tuple, dict)) and isinstance(value, str):
        with contextlib.suppress(ValueError, SyntaxError):
            value = ast.literal_eval(value)
    if type(default) in (list, tuple) and isinstance(value, (list, tuple)):
        return type(default)(value)
    return value


def _floats(point):
    return [float(coordinate) for coordinate in point]


def _describe(error, path):
    """Names an exception, and the last line of the plug-in that it passed through."""
    places = [(frame.lineno, frame.line) for frame in traceback.extract_tb(error.__traceback__) if frame.filename == path]
    if isinstance(error, SyntaxError) and error.filename == path:
        places.append((error.lineno, (error.text or "").strip()))
    where = " (%s:%s: %s)" % (os.path.basename(path), *places[-1]) if places else ""
    return "%s: %s%s" % (type(error).__name__, " ".join(str(error).split()), where)


def _end_with(parent):
    while os.getppid() == parent:
        time.sleep(0.25)
    os._exit(0)


def _run(channel, message, path):
    search, _, defaults = _synthesizers[message["run"]]
    request = channel.request = Request(channel, message, defaults)
    try:
        search(request)
    except BudgetSpent:
        pass
    except BaseException as error:
        # A library may have wrapped the end of the budget in an error of its own.
        if not isinstance(error.__cause__ or error.__context__, BudgetSpent):
            return {"error": _describe(error, path)}
    finally:
        request._close()
    return {"done": True}


def _load(path):
    """Imports the plug-in as a module that stays, since pickle finds a function by its module's name."""
    sys.path.insert(1, os.path.dirname(path))
    loader = importlib.machinery.SourceFileLoader(_PLUGIN_MODULE, path)
    module = importlib.util.module_from_spec(importlib.util.spec_from_loader(_PLUGIN_MODULE, loader))
    sys.modules[_PLUGIN_MODULE] = module
    loader.exec_module(module)


def _serve(path):
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # arraysynth answers Ctrl-C, and then ends this process
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    channel = _Channel()
    sys.argv = [path]
    os.environ[_PLUGIN_VARIABLE] = path
    try:
        _load(path)
        answer = {"protocol": PROTOCOL, "synthesizers": [declaration for _, declaration, _ in _synthesizers.values()]}
    except BaseException as error:
        answer = {"error": _describe(error, path)}
    while True:
        message = channel.ask(answer)
        answer = _run(channel, message, path) if "run" in message else message


if __name__ == "__main__":
    sys.modules["arraysynth"] = sys.modules[__name__]
    _serve(sys.argv[1])
elif __name__ == "__mp_main__":
    # A worker that multiprocessing has spawned runs this file again, and needs the plug-in's functions too.
    sys.modules["arraysynth"] = sys.modules[__name__]
    _load(os.environ[_PLUGIN_VARIABLE])
