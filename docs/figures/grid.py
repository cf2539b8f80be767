"""The figure of the grid analogy: a slab, the strips that it is cut into, and their bars."""

from pathlib import Path

Point = tuple[float, float]
CELLS = (6, 4)
STEP = 38


def place(x: float, y: float, left: float) -> str:
    """A point of the plan, seen from above and to one side."""
    return f"{left + (x + 0.55 * y) * STEP:.0f},{170 - 0.6 * y * STEP:.0f}"


def shape(corners: list[Point], left: float, style: str) -> str:
    return f'<polygon points="{" ".join(place(x, y, left) for x, y in corners)}" {style}/>'


def band(low: Point, high: Point, left: float, style: str) -> str:
    return shape([low, (high[0], low[1]), high, (low[0], high[1])], left, style)


def columns(left: float) -> list[str]:
    style = 'stroke="#4a5462" stroke-width="9"'
    corners = [(x, y) for x in (0, CELLS[0]) for y in (0, CELLS[1])]
    return [f'<path d="M{place(x, y, left)}v48" {style}/>' for x, y in corners]


def write(path: Path) -> None:
    wide, deep = CELLS
    slab, grid = 20, 400
    parts = [
        *columns(slab),
        band((0, 0), CELLS, slab, 'fill="#eef2f6" stroke="#1b2430"'),
        band((0, 1.5), (wide, 2.5), slab, 'fill="#1d5fa8" opacity=".45"'),
        band((1.5, 0), (2.5, deep), slab, 'fill="#d9822b" opacity=".45"'),
        *columns(grid),
    ]
    for y in range(deep + 1):
        style = 'stroke="#1d5fa8" stroke-width="4"' if y == 2 else 'stroke="#7f95ad"'
        parts.append(shape([(0, y), (wide, y)], grid, style))
    for x in range(wide + 1):
        style = 'stroke="#d9822b" stroke-width="4"' if x == 2 else 'stroke="#7f95ad"'
        parts.append(shape([(x, 0), (x, deep)], grid, style))
    texts = [
        (slab + 40, 32, "Each strip of slab, of width b,"),
        (grid + 40, 32, "becomes one bar along its middle."),
        (grid + 40, 54, "A node has w and two rotations."),
    ]
    parts += [f'<text x="{x}" y="{y}">{words}</text>' for x, y, words in texts]
    frame = 'viewBox="0 0 740 230" font-family="sans-serif" font-size="15"'
    ground = '<rect width="100%" height="100%" fill="#fff"/>'
    body = "\n".join([ground, *parts])
    path.write_text(f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>\n{body}\n</svg>\n')
