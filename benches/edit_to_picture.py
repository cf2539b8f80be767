"""Times the workbench from an edit to its new results on the plan, beside the command line.

usage: python3 benches/edit_to_picture.py

It needs Chromium and `.ci/requirements.txt`. The exit status is 1 if the target is missed.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from speed import FLATSLAB, OFFICE, ROOT, analyze, report, run

sys.path.insert(0, str(ROOT / "tests/outputs"))

from workbench import chromium, serving

# The seconds until the frame that follows the new results.
EDIT = """async (text) => {
  const {replaceText} = await import('./session.js');
  const frame = () => new Promise(requestAnimationFrame);
  const downloads = () => document.querySelector('#downloads a[href]')?.href;
  const before = downloads();
  const start = performance.now();
  replaceText(text);
  while ([undefined, before].includes(downloads())) await frame();
  await frame();
  return (performance.now() - start) / 1000;
}"""


def main() -> int:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    ratios = []
    with tempfile.TemporaryDirectory() as scratch, chromium() as browser:
        shutil.copytree(ROOT / "models", Path(scratch) / "models")
        model = Path(scratch) / OFFICE
        with serving(Path(FLATSLAB), model, browser) as bench:
            bench.settle()
            for turn in range(9):
                text = model.read_text().replace("area: 1.0", f"area: 0.9{turn}")
                ratios.append(bench.page.evaluate(EDIT, text) / run(analyze(OFFICE)).seconds)
    return report([("Edit to picture, over the command line", median(ratios), "<", 1.5)])


if __name__ == "__main__":
    sys.exit(main())
