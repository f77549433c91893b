# SPDX-License-Identifier: GPL-3.0-or-later
"""The benchmark's wire frames. Coordinates are integers, in units of a power of ten."""

import itertools
import math
import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

Point = tuple[int, int, int]
Edge = tuple[Point, Point]
Matrix = tuple[Point, Point, Point]

# Three times a rotation that leaves no edge of a box along an axis.
SLANT: Matrix = ((2, -1, 2), (2, 2, -1), (-1, 2, 2))


@dataclass(frozen=True)
class Shape:
    edges: Iterable[Edge]
    decimals: int = 0

    def write(self, path: Path) -> int:
        """Writes it as OBJ, and returns the number of edges."""
        numbers: dict[Point, int] = {}
        pairs = {
            tuple(sorted(numbers.setdefault(end, len(numbers) + 1) for end in edge))
            for edge in self.edges
        }
        with path.open("w") as file:
            for point in numbers:
                print("v", *(f"{Decimal(c).scaleb(-self.decimals):f}" for c in point), file=file)
            file.writelines(f"l {a} {b}\n" for a, b in sorted(pairs))
        return len(pairs)


def loop(corners: Sequence[Point]) -> Iterator[Edge]:
    return zip(corners, [*corners[1:], corners[0]])


def prism(bottom: Sequence[Point], top: Sequence[Point]) -> Iterator[Edge]:
    return itertools.chain(loop(bottom), loop(top), zip(bottom, top))


def rectangle(x: int, y: int, z: int, width: int, depth: int) -> list[Point]:
    return [(x, y, z), (x + width, y, z), (x + width, y + depth, z), (x, y + depth, z)]


def box(x: int, y: int, z: int, width: int, depth: int, height: int) -> Iterator[Edge]:
    return prism(rectangle(x, y, z, width, depth), rectangle(x, y, z + height, width, depth))


def mapped(edges: Iterable[Edge], matrix: Matrix) -> Iterator[Edge]:
    def image(point: Point) -> Point:
        x, y, z = (sum(m * c for m, c in zip(row, point)) for row in matrix)
        return x, y, z

    return ((image(a), image(b)) for a, b in edges)


def rounded(edges: Iterable[Edge]) -> Shape:
    """Turned by angles with irrational sines, and rounded to six decimals."""

    def image(point: Point) -> Point:
        x, y, z = (float(c) for c in point)
        for angle in 0.3, 0.7, 1.1:
            cos, sin = math.cos(angle), math.sin(angle)
            x, y, z = z, cos * x - sin * y, sin * x + cos * y
        return round(x * 1e6), round(y * 1e6), round(z * 1e6)

    return Shape(((image(a), image(b)) for a, b in edges), 6)


def plate(n: int) -> Iterator[Edge]:
    """A plate with n by n square holes."""
    yield from box(0, 0, 0, 3 * n + 1, 3 * n + 1, 1)
    for i, j in itertools.product(range(n), repeat=2):
        yield from box(3 * i + 1, 3 * j + 1, 0, 2, 2, 1)


def slots(columns: int, rows: int, stagger: int = 0) -> Iterator[Edge]:
    """A plate with slots. A `stagger` of 1 shifts them so that no two have walls in line."""
    pitch = 2 * max(columns, rows)
    yield from box(0, 0, 0, pitch * (5 * columns + 1), pitch * (3 * rows + 1), pitch)
    for i, j in itertools.product(range(columns), range(rows)):
        x, y = pitch * (5 * i + 1) + stagger * j, pitch * (3 * j + 1) + stagger * i
        yield from box(x, y, 0, 3 * pitch, pitch, pitch)


def tower(n: int, storeys: int) -> Iterator[Edge]:
    """A frame of beams around n by n rooms on each storey, with a cavity in every joint."""
    yield from box(0, 0, 0, 9 * n + 3, 9 * n + 3, 9 * storeys + 3)
    for i, j, k in itertools.product(range(n + 1), range(n + 1), range(storeys + 1)):
        x, y, z = 9 * i, 9 * j, 9 * k
        yield from box(x + 1, y + 1, z + 1, 1, 1, 1)
        if i < n and j < n:
            yield from box(x + 3, y + 3, z, 6, 6, 3)
        if i < n and k < storeys:
            yield from box(x + 3, y, z + 3, 6, 3, 6)
        if j < n and k < storeys:
            yield from box(x, y + 3, z + 3, 3, 6, 6)


def rough_torus(n: int, size: int) -> Iterator[Edge]:
    """A mesh of 4 n^2 triangles, of which no two are coplanar."""
    noise = random.Random(1)

    def place(i: int, j: int) -> Point:
        u, v = (math.pi * (step + noise.uniform(-0.2, 0.2)) / n for step in (i, 2 * j))
        tube = 1 + noise.uniform(-1, 1) / n
        ring = 2.5 + tube * math.cos(v)
        x, y, z = ring * math.cos(u), ring * math.sin(u), tube * math.sin(v)
        return round(x * size), round(y * size), round(z * size)

    grid = [[place(i, j) for j in range(n)] for i in range(2 * n)]
    for i, j in itertools.product(range(2 * n), range(n)):
        for di, dj in (1, 0), (0, 1), (1, 1):
            yield grid[i][j], grid[i - di][j - dj]


def cone(n: int) -> Iterator[Edge]:
    """Its apex has n edges."""
    size = 10**10
    angles = (2 * math.pi * i / n for i in range(n))
    base = [(round(size * math.cos(a)), round(size * math.sin(a)), 0) for a in angles]
    yield from loop(base)
    yield from ((corner, (12345, 54321, size)) for corner in base)


def comb(n: int) -> Iterator[Edge]:
    """A profile of n teeth, drawn out so far that every face is long and thin."""
    outline = [(i, 2 + i % 2) for i in range(2 * n + 1)] + [(2 * n, 0), (0, 0)]
    return prism([(x, y, 0) for x, y in outline], [(x, y, 20 * n) for x, y in outline])


def nested_cubes(n: int) -> Iterator[Edge]:
    for r in range(1, n + 1):
        yield from box(-r, -r, -r, 2 * r, 2 * r, 2 * r)


def separate_cubes(n: int) -> Iterator[Edge]:
    for x, y, z in itertools.product(range(0, 2 * n, 2), repeat=3):
        yield from box(x, y, z, 1, 1, 1)


def cubes_in_cubes(n: int, inner_height: int) -> Iterator[Edge]:
    """Copies of the paper's table 1(f) if the inner height is 1, and of 1(d) if it is 5."""
    for x in range(0, 8 * n, 8):
        outer = [rectangle(x - 3, -3, z, 6, 6) for z in (-3, 3)]
        inner = [rectangle(x - 1, -1, z, 2, 2) for z in (-inner_height, inner_height)]
        for bottom, top in outer, inner, *zip(outer, inner):
            yield from prism(bottom, top)


def pockets(in_line: bool) -> Iterator[Edge]:
    """A block with 84 pockets of many depths, whose walls are in line with one another or not."""
    noise = random.Random(3)
    yield from box(0, 0, 0, 1200, 700, 200)
    for i, j in itertools.product(range(12), range(7)):
        left, front, right, back = (20 if in_line else noise.randint(5, 45) for _ in range(4))
        depth = noise.randint(10, 190)
        x, y = 100 * i + left, 100 * j + front
        yield from box(x, y, 200 - depth, 100 - left - right, 100 - front - back, depth)


def decimal_matrix(digits: int) -> Matrix:
    """Roughly SLANT, in units of 10^-digits, with every digit in use."""
    noise = random.Random(2)
    a, b, c = (
        (x * 10**digits + noise.randrange(10**digits // 4), y * 10**digits + 1, z * 10**digits - 3)
        for x, y, z in SLANT
    )
    return a, b, c


def all_shapes() -> dict[str, Shape]:
    return {
        "cube": Shape(box(0, 0, 0, 1, 1, 1)),
        "plate-29": Shape(plate(29)),
        "plate-92": Shape(plate(92)),
        "plate-291": Shape(plate(291)),
        "tower-5x9": Shape(tower(5, 9)),
        "tower-11x22": Shape(tower(11, 22)),
        "tower-24x53": Shape(tower(24, 53)),
        "mesh-41": Shape(rough_torus(41, 10**6), 6),
        "mesh-130": Shape(rough_torus(130, 10**6), 6),
        "mesh-411": Shape(rough_torus(411, 10**6), 6),
        "holes-10000": Shape(plate(100)),
        "cone-2000": Shape(cone(2000)),
        "cone-20000": Shape(cone(20000)),
        "diagonal-1700": Shape(mapped(comb(1700), SLANT)),
        "diagonal-17000": Shape(mapped(comb(17000), SLANT)),
        "nested-900": Shape(mapped(nested_cubes(900), SLANT)),
        "nested-9000": Shape(mapped(nested_cubes(9000), SLANT)),
        "bodies-1000": Shape(separate_cubes(10)),
        "bodies-10648": Shape(separate_cubes(22)),
        "decimals-4": Shape(mapped(plate(92), decimal_matrix(4)), 4),
        "decimals-17": Shape(mapped(plate(92), decimal_matrix(14)), 14),
        "mesh-17-digits": Shape(rough_torus(130, 10**16), 16),
        "rounded-plate": rounded(plate(92)),
        "rounded-tower": rounded(tower(11, 22)),
        "rounded-bodies": rounded(separate_cubes(22)),
        "unique-200": Shape(cubes_in_cubes(200, 5)),
        "ambiguous-200": Shape(cubes_in_cubes(200, 1)),
    }


def shapes_to_draw() -> dict[str, Shape]:
    """Those that are reconstructed from three views, with visible and hidden lines."""
    return {
        "views-pockets": Shape(pockets(in_line=False)),
        "views-pockets-in-line": Shape(pockets(in_line=True)),
        "views-plate-40": Shape(plate(40)),
        "views-slots-200": Shape(slots(20, 10)),
        "views-slots-2000": Shape(slots(50, 40)),
        "views-row-200": Shape(slots(200, 1)),
        "views-row-2000": Shape(slots(2000, 1)),
        "views-staggered-200": Shape(slots(20, 10, stagger=1)),
        "views-staggered-2000": Shape(slots(50, 40, stagger=1)),
    }


def shapes_to_dualize() -> dict[str, Shape]:
    """In pairs, with about 1,000 and 10,000 faces."""
    return {
        "dual-plate-16": Shape(plate(16)),
        "dual-plate-50": Shape(plate(50)),
        "dual-mesh-16": Shape(rough_torus(16, 10**6), 6),
        "dual-mesh-50": Shape(rough_torus(50, 10**6), 6),
        "dual-comb-500": Shape(mapped(comb(500), SLANT)),
        "dual-comb-5000": Shape(mapped(comb(5000), SLANT)),
        "dual-cone-1000": Shape(cone(1000)),
        "dual-cone-10000": Shape(cone(10000)),
        "dual-tower-3x4": Shape(tower(3, 4)),
        "dual-tower-6x11": Shape(tower(6, 11)),
    }


def staircase_sketch() -> Shape:
    """A drawing of 166 steps, which have 1,002 edges."""
    side = [(0, 0), (0, 11 * 166)]
    side += [(13 * step + 13, 11 * (166 - step - drop)) for step in range(166) for drop in (0, 1)]
    edges = prism([(x, 0, z) for x, z in side], [(x, 999, z) for x, z in side])
    return Shape(mapped(edges, ((500, 375, 0), (-132, 176, 585), (0, 0, 0))))


def write_strip(path: Path, bends: int, radius: int) -> None:
    """Writes DXF: a strip 1 thick and 20 wide, bent into a square wave about that inner radius."""
    place, way = 0j, 1 + 0j
    skins: tuple[list[tuple[complex, float]], ...] = [(place, 0)], [(place + 1j, 0)]
    for bend in range(bends):
        turn = (1, -1, -1, 1)[bend % 4]
        place += 10 * way
        centre = place + way * 1j * (1 + radius if turn > 0 else -radius)
        for skin, start in zip(skins, (place, place + way * 1j)):
            end = centre + (start - centre) * 1j * turn
            arc = [(start, turn * math.tan(math.pi / 8)), (end, 0)]
            skin += arc if radius > 0 else [(start + end - centre, 0)]
        place, way = centre + (place - centre) * 1j * turn, way * 1j * turn
    right = [*skins[0], (place + 10 * way, 0)]
    left = [*skins[1], (place + 10 * way + way * 1j, 0)]
    back = [(left[i][0], -left[i - 1][1]) for i in reversed(range(len(left)))]
    corners = "".join(f"10 {p.real} 20 {p.imag} 42 {bulge} " for p, bulge in right + back)
    pairs = f"0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 39 20 {corners}0 ENDSEC 0 EOF "
    path.write_text(pairs.replace(" ", "\n"))


def write_drilled_plate(path: Path, columns: int, rows: int) -> None:
    """Writes DXF: a plate with round holes, which have no seams."""
    width, height = 10 * columns + 10, 10 * rows + 10
    plate = f"0 LWPOLYLINE 70 1 39 5 10 0 20 0 10 {width} 20 0 10 {width} 20 {height} 10 0 20 {height} "
    holes = "".join(f"0 CIRCLE 10 {10 * x + 10} 20 {10 * y + 10} 40 3 39 5 "
                    for x in range(columns) for y in range(rows))
    path.write_text(f"0 SECTION 2 ENTITIES {plate}{holes}0 ENDSEC 0 EOF ".replace(" ", "\n"))


# Pairs to compare: with ten times the edges, with rounding, and with ambiguity.
PAIRS = [
    ("plate-29", "plate-92"),
    ("plate-92", "plate-291"),
    ("tower-5x9", "tower-11x22"),
    ("tower-11x22", "tower-24x53"),
    ("mesh-41", "mesh-130"),
    ("mesh-130", "mesh-411"),
    ("cone-2000", "cone-20000"),
    ("diagonal-1700", "diagonal-17000"),
    ("nested-900", "nested-9000"),
    ("bodies-1000", "bodies-10648"),
    ("plate-92", "rounded-plate"),
    ("tower-11x22", "rounded-tower"),
    ("bodies-10648", "rounded-bodies"),
    ("unique-200", "ambiguous-200"),
    ("views-slots-200", "views-slots-2000"),
    ("views-row-200", "views-row-2000"),
    ("views-staggered-200", "views-staggered-2000"),
]
