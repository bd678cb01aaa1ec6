"""All that knows of pandas. It is imported only once the caller has passed one of its objects, so it need not be installed."""
from __future__ import annotations

import sys
from collections.abc import Mapping
from typing import Any, Callable

import numpy as np

from ._library import ERROR, HxError

_Rate = Callable[[Mapping[str, Any]], Mapping[str, Any]]


def is_frame(value: object) -> bool:
    return isinstance(value, getattr(sys.modules.get("pandas"), "DataFrame", ()))


def is_series(value: object) -> bool:
    return isinstance(value, getattr(sys.modules.get("pandas"), "Series", ()))


def to_csv(frame: Any) -> bytes:
    """An index that has a name is a column too. A plain column called temperature is in K, like every number in Python."""
    names = [name for name in frame.index.names if name is not None and name not in frame.columns]
    frame = frame.reset_index(names) if names else frame
    text: str = frame.rename(columns=lambda name: f"{name} [K]" if _is_plain_temperature(frame, name) else name).to_csv(index=False)
    return text.encode()


def rate_row(rate: _Rate, row: Any) -> Any:
    import pandas as pd

    _check_names(row.index)
    blank = row.index[row.isna()]
    table = {**_no_results(rate, row.dropna().to_dict()), **_blank_row(blank[0])} if len(blank) else rate(row.to_dict())
    return pd.Series({name: column[0] for name, column in table.items()}, name=row.name, dtype=object)


def rate_frame(rate: _Rate, frame: Any) -> Any:
    """Columns of numbers go as arrays. Rows that agree in the other columns, such as a fluid's name, go in one call."""
    import pandas as pd

    _check_names(frame.columns)
    frame = frame.infer_objects()
    numbers = {name: column.to_numpy(float, na_value=np.nan) for name, column in frame.items() if _is_numbers(column) and name != "name"}
    others = {name: column.tolist() for name, column in frame.items() if name not in numbers}
    is_blank = frame[list(others)].isna().to_numpy()
    groups: dict[tuple[object, ...], list[int]] = {} if others else {(): list(range(len(frame)))}
    for row, values in enumerate(zip(*others.values())):
        groups.setdefault(tuple((type(value), value) if np.isscalar(value) else id(value) for value in values), []).append(row)

    rated, blank = [], []
    for rows in groups.values():
        if others and is_blank[rows[0]].any():
            blank.append(pd.DataFrame(_blank_row(list(others)[is_blank[rows[0]].argmax()], len(rows)), index=rows))
        else:
            table = rate({name: numbers[name][rows] if name in numbers else others[name][rows[0]] for name in frame.columns})
            rated.append(pd.DataFrame({name: np.broadcast_to(column, len(rows)) for name, column in table.items()}, index=rows))
    if not rated:
        known = frame.iloc[0].dropna().to_dict() if len(frame) else {}
        rated.append(pd.DataFrame({**_no_results(rate, known), **_blank_row("")})[:0])
    results = pd.concat([*rated, *blank]).sort_index()
    results.index = frame.index
    return results


def _blank_row(name: str, count: int = 1) -> dict[str, Any]:
    return {"status": np.full(count, ERROR, np.uint8), "message": np.full(count, f"{name} is blank.", object)}


def _no_results(rate: _Rate, known: Mapping[str, Any]) -> dict[str, Any]:
    """NaN under each column that a row would have. There are none if the exchanger cannot be read without what is blank."""
    try:
        return {name: np.full(1, np.nan) for name in rate(known)}
    except HxError:
        return {}


def _check_names(names: Any) -> None:
    if len({name.lower() for name in names if isinstance(name, str)}) != len(names):
        raise HxError(f"each label must be the path of another key, such as hot.massFlow. These are {list(names)[:8]}.")
    if with_unit := [name for name in names if "[" in name]:
        raise HxError(f'the label {with_unit[0]!r} has a unit. Remove it, and give the values in SI, or as text like "60 degC".')


def _is_numbers(column: Any) -> bool:
    return getattr(getattr(column, "dtype", None), "kind", "O") in "fiu"


def _is_plain_temperature(frame: Any, name: object) -> bool:
    return str(name).lower() == "temperature" and frame.columns.nlevels == 1 and _is_numbers(frame[name])
