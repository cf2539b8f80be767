"""The tutorial's drawing: two formwork plans side by side, in cm."""

from pathlib import Path

from ezdxf.filemanagement import new

Point = tuple[float, float]


def box(x: float, y: float, width: float, height: float) -> list[Point]:
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def write(path: Path) -> None:
    drawing = new("R12")
    space = drawing.modelspace()

    def ring(layer: str, corners: list[Point], shift: float) -> None:
        moved = [(x + shift, y) for x, y in corners]
        space.add_polyline2d(moved, close=True, dxfattribs={"layer": layer})

    def text(words: str, at: Point, height: float = 20) -> None:
        space.add_text(words, height=height, dxfattribs={"layer": "TEXT", "insert": at})

    def plan(title: str, outline: list[Point], xs: list[int], ys: list[int], shift: int) -> None:
        ring("SLAB", outline, shift)
        text(title, (shift, -350), 50)
        text("h=20", (shift + 300, 300))
        for number, (x, y) in enumerate(((x, y) for y in ys for x in xs), 1):
            ring("COLUMNS", box(x - 20, y - 20, 40, 40), shift)
            text(f"P{number}", (shift + x + 25, y + 25))
        for x in xs:
            foot, head = (shift + x, -250), (shift + x, ys[-1] + 120)
            space.add_line(foot, head, dxfattribs={"layer": "AXES"})

    balcony = [(0.0, 0.0), (700, 0), (700, -150), (1440, -150), (1440, 0)]
    typical = [*balcony, (2140, 0), (2140, 1340), (0, 1340)]
    plan("TYPICAL FLOOR", typical, [20, 720, 1420, 2120], [20, 670, 1320], 0)
    ring("OPENINGS", box(900, 950, 330, 220), 0)
    plan("ROOF", box(0, 0, 1040, 540), [20, 520, 1020], [20, 520], 3000)
    drawing.saveas(path)
