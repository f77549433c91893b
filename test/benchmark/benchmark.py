# SPDX-License-Identifier: GPL-3.0-or-later
"""Times whole processes side by side, and prints the results as Markdown tables."""

import argparse
import fnmatch
import json
import statistics
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import shapes

Command = Sequence[str | Path]

LARGE = 10_000  # Edges, from which on the rivals are run.
# A rival is stopped when it has taken this many times as long as we did.
FLOOR_PATIENCE = 5
OPEN_CASCADE_PATIENCE = 101


@dataclass(frozen=True)
class Timing:
    seconds: float
    outcome: str = "done"  # Or "stopped", or "failed".


@dataclass(frozen=True)
class Result:
    edges: int
    seconds: float
    peak_bytes: int
    stages: dict[str, float]
    floor: Timing | None
    open_cascade: Timing | None


def time_once(command: Command, limit: float) -> Timing:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        timer = threading.Timer(limit, process.kill)  # wait(timeout) polls, which blurs short runs.
        timer.start()
        status = process.wait()
        seconds = time.perf_counter() - start
        timer.cancel()
    return Timing(seconds, "done" if status == 0 else "stopped" if seconds >= limit else "failed")


def time_ours(command: Command) -> float:
    timing = time_median(command, 3600)
    if timing.outcome != "done":
        raise RuntimeError(f"{timing.outcome}: {command}")
    return timing.seconds


def time_median(command: Command, limit: float) -> Timing:
    """The median of as many runs as begin within 3 s, at least three if they are short."""
    runs = [time_once(command, limit)]
    least = 3 if runs[0].seconds < 10 else 1
    while runs[-1].outcome == "done" and (
        len(runs) < least or (len(runs) < 21 and sum(run.seconds for run in runs) < 3)
    ):
        runs.append(time_once(command, limit))
    if runs[-1].outcome != "done":
        return runs[-1]
    return Timing(statistics.median(run.seconds for run in runs))


def watch(command: Command, scratch: Path) -> tuple[int, dict[str, float]]:
    """The peak memory of one run in bytes, and the seconds of its stages."""
    peak = scratch / "peak"
    watched: Command = ["time", "--format=%M", "--output", peak, *command, "--json", "--timings"]
    report = json.loads(subprocess.run(watched, check=True, stdout=subprocess.PIPE).stdout)
    return 1024 * int(peak.read_text()), report["seconds"]


def measure(wire_frame: Path, edges: int, options: argparse.Namespace, scratch: Path) -> Result:
    solid, triangles = scratch / "solid.off", scratch / "triangles.off"
    ours: Command = [options.build / "fleshout", "wire", wire_frame, "-o", solid]
    ours = [*ours, "--threads", str(options.threads)]
    peak_bytes, stages = watch(ours, scratch)
    seconds = time_ours(ours)

    floor = open_cascade = None
    if edges >= LARGE and "floor" in options.rivals:
        subprocess.run([options.build / "benchmark_floor", solid, triangles], check=True)
        rival: Command = [options.build / "benchmark_floor", triangles]
        floor = time_median(rival, FLOOR_PATIENCE * seconds)
    if edges >= LARGE and "open-cascade" in options.rivals:
        rival = [options.build / "benchmark_open_cascade", wire_frame]
        open_cascade = time_once(rival, OPEN_CASCADE_PATIENCE * seconds)
    return Result(edges, seconds, peak_bytes, stages, floor, open_cascade)


def print_row(cells: Iterable[str]) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_head(*titles: str) -> None:
    print()
    print_row(titles)
    print_row(["---", *["--:"] * (len(titles) - 1)])


def rival_cells(rival: Timing | None, ours: float, ours_on_top: bool) -> list[str]:
    if rival is None:
        return ["", ""]
    if rival.outcome == "failed":
        return ["failed", ""]
    ratio = f"{ours / rival.seconds:.2f}" if ours_on_top else f"{rival.seconds / ours:.0f}"
    if rival.outcome == "stopped":
        return [f"> {rival.seconds:.1f}", ("< " if ours_on_top else "> ") + ratio]
    return [f"{rival.seconds:.3f}", ratio]


def print_result(name: str, result: Result) -> None:
    print_row(
        [name, f"{result.edges:,}", f"{result.seconds:.3f}", f"{result.peak_bytes / 1e6:.0f}"]
        + [f"{result.peak_bytes // result.edges:,}" if result.edges >= LARGE else ""]
        + rival_cells(result.floor, result.seconds, ours_on_top=True)
        + rival_cells(result.open_cascade, result.seconds, ours_on_top=False)
    )


def print_ratios(results: dict[str, Result]) -> None:
    print_head("From, to", "Edges", "Time", "Memory")
    for first, second in shapes.PAIRS:
        if first in results and second in results:
            a, b = results[first], results[second]
            ratios = b.edges / a.edges, b.seconds / a.seconds, b.peak_bytes / a.peak_bytes
            print_row([f"{first}, {second}", *(f"{ratio:.1f}" for ratio in ratios)])


def print_stages(results: dict[str, Result]) -> None:
    stages = list(dict.fromkeys(stage for result in results.values() for stage in result.stages))
    print_head("Milliseconds", *stages)
    for name, result in results.items():
        print_row([name, *(f"{1000 * result.stages.get(stage, 0):.0f}" for stage in stages)])


def print_views(options: argparse.Namespace, scratch: Path) -> None:
    fleshout, solid = options.build / "fleshout", scratch / "solid.off"
    wire_frame, views = scratch / "edges.obj", scratch / "views.json"
    results: dict[str, Result] = {}
    print_head("Input", "Edges", "From views, s", "From the wire frame, s", "Ratio", "Peak MB")
    for name, shape in shapes.shapes_to_draw().items():
        if not is_wanted(name, options):
            continue
        edges = shape.write(wire_frame)
        from_edges = time_ours([fleshout, "wire", wire_frame, "-o", solid])
        derive: Command = [fleshout, "derive", solid, "--as", "views", "-o", views]
        subprocess.run(derive, check=True, stdout=subprocess.DEVNULL)
        ours: Command = [fleshout, "views", views, "-o", solid]
        peak_bytes, stages = watch(ours, scratch)
        from_views = time_ours(ours)
        results[name] = Result(edges, from_views, peak_bytes, stages, None, None)
        times = f"{from_views:.3f}", f"{from_edges:.3f}", f"{from_views / from_edges:.1f}"
        print_row([name, f"{edges:,}", *times, f"{peak_bytes / 1e6:.0f}"])
    if is_wanted("views-three-xs", options):
        puzzle = Path(__file__).parents[2] / "data/figures/1984/three-xs.json"
        seconds = time_ours([fleshout, "views", puzzle, "--count-all"])
        print_row(["views-three-xs, all counted", "", f"{seconds:.3f}", "", "", ""])
    print_ratios(results)


def print_sketches(options: argparse.Namespace, scratch: Path) -> None:
    staircase = scratch / "staircase.obj"
    shapes.staircase_sketch().write(staircase)
    figures = sorted((Path(__file__).parents[2] / "data/figures/2002").iterdir())
    print_head("Input", "Process, ms", "Faces, ms", "Solid, ms")
    for path in [*figures, staircase]:
        if not is_wanted(f"sketch-{path.stem}", options):
            continue
        command: Command = [options.build / "fleshout", "sketch", path, "--json", "--timings"]
        stages = json.loads(subprocess.check_output(command))["seconds"]
        times = time_ours(command), stages["graph"] + stages["faces"], stages["depths"]
        print_row([f"sketch-{path.stem}", *(f"{1000 * seconds:.1f}" for seconds in times)])


def print_duals(options: argparse.Namespace, scratch: Path) -> None:
    fleshout, solid = options.build / "fleshout", scratch / "solid.off"
    wire_frame, dual = scratch / "edges.obj", scratch / "dual.json"
    print_head("Input", "Faces", "Route", "Seconds")
    for name, shape in shapes.shapes_to_dualize().items():
        if not is_wanted(name, options):
            continue
        shape.write(wire_frame)
        subprocess.check_output([fleshout, "wire", wire_frame, "-o", solid])
        subprocess.check_output([fleshout, "derive", solid, "--as", "dual", "-o", dual])
        report = json.loads(subprocess.check_output([fleshout, "dual", dual, "--json"]))
        seconds = time_ours([fleshout, "dual", dual, "-o", solid])
        print_row([name, f"{report['solids'][0]['faces']:,}", report["route"], f"{seconds:.3f}"])


def print_strips(options: argparse.Namespace, scratch: Path) -> None:
    print_head("Input", "Bends", "Seconds")
    for name, radius in ("unfold-sharp", 0), ("unfold-round", 2):
        if not is_wanted(name, options):
            continue
        shapes.write_strip(scratch / "strip.dxf", 1000, radius)
        command: Command = [options.build / "fleshout", "unfold", scratch / "strip.dxf"]
        bends = json.loads(subprocess.check_output([*command, "--json"]))["flat"]["bends"]
        seconds = time_ours([*command, "-o", scratch / "flat.dxf"])
        print_row([name, f"{len(bends):,}", f"{seconds:.3f}"])


def print_round_holes(options: argparse.Namespace, scratch: Path) -> None:
    print_head("Input", "Seconds")
    for columns, rows in (20, 10), (50, 40):
        if is_wanted(name := f"round-holes-{columns * rows}", options):
            shapes.write_drilled_plate(scratch / "plate.dxf", columns, rows)
            seconds = time_ours([options.build / "fleshout", "wire", scratch / "plate.dxf",
                                 "--unit", "mm", "-o", scratch / "plate.step"])
            print_row([name, f"{seconds:.3f}"])


def print_failures(options: argparse.Namespace, scratch: Path) -> None:
    """The same wire frame whole, and without its last edge."""
    whole, broken = scratch / "whole.obj", scratch / "broken.obj"
    print_head("Input", "Success, s", "Failure, s", "Ratio")
    for name in "plate-92", "decimals-17", "rounded-tower":
        if not is_wanted(f"failure-{name}", options):
            continue
        shapes.all_shapes()[name].write(whole)
        broken.write_text("".join(whole.read_text().splitlines(keepends=True)[:-1]))
        success = time_ours([options.build / "fleshout", "wire", whole, "-o", scratch / "solid.off"])
        runs = (time_once([options.build / "fleshout", "wire", broken], 3600) for _ in range(3))
        failure = statistics.median(run.seconds for run in runs)
        print_row([f"failure-{name}", f"{success:.3f}", f"{failure:.3f}", f"{failure / success:.1f}"])


def is_wanted(name: str, options: argparse.Namespace) -> bool:
    return any(fnmatch.fnmatch(name, pattern) for pattern in options.inputs)


def main() -> None:
    rivals = ["floor", "open-cascade"]
    parser = argparse.ArgumentParser(prog="test/benchmark/run", description=__doc__)
    parser.add_argument("inputs", nargs="*", default=["*"], help="patterns such as 'plate-*'")
    parser.add_argument("--rivals", nargs="*", choices=rivals, default=rivals)
    parser.add_argument("--file", type=Path, action="append", default=[], help="an OBJ to add")
    parser.add_argument("--threads", type=int, default=0)
    parser.add_argument("--build", type=Path, required=True, help=argparse.SUPPRESS)
    options = parser.parse_args()

    folder = options.build / "benchmark-inputs"
    folder.mkdir(exist_ok=True)
    results: dict[str, Result] = {}
    print_head("Input", "Edges", "Seconds", "Peak MB", "Bytes an edge", "Floor, s", "Ours / floor",
               "Open CASCADE, s", "Its / ours")
    with tempfile.TemporaryDirectory() as scratch:
        def run(path: Path, edges: int) -> None:
            results[path.stem] = measure(path, edges, options, Path(scratch))
            print_result(path.stem, results[path.stem])

        for name, shape in shapes.all_shapes().items():
            if is_wanted(name, options):
                run(folder / f"{name}.obj", shape.write(folder / f"{name}.obj"))
        for path in options.file:
            run(path, path.read_bytes().count(b"\nl "))
        print_views(options, Path(scratch))
        print_round_holes(options, Path(scratch))
        print_failures(options, Path(scratch))
        print_sketches(options, Path(scratch))
        print_duals(options, Path(scratch))
        print_strips(options, Path(scratch))
    print_ratios(results)
    print_stages(results)


if __name__ == "__main__":
    main()
