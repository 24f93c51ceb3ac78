import tempfile
from pathlib import Path

from timing import INCHEON, timed

import codecheck
from codecheck.report.render.fonts import font_css

EQUATIONS = 200


def equations():
    """From the files to the finished page, against efficalc from its function to its page."""
    rules = "format: 1\nid: chain\ntitle: Chain\nsource: {document: None, edition: A}\n"
    rules += "inputs: {x0: {from: parameters.x, unit: m}, b: {from: parameters.b, unit: m}}\nvalues:\n"
    rules += "".join(
        f"  x{n + 1}: {{title: Step, clause: '1', basis: primary, "
        f"formula: sqrt(x{n} ** 2 + b ** 2) / 1.01 + b / {n + 2}}}\n"
        for n in range(EQUATIONS)
    )
    model = "format: 1\nproject: {title: Chain}\nrules: [chain.yaml]\nparameters: {x: 3 m, b: 2 m}\n"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "chain.yaml").write_text(rules)
        (folder / "m.yaml").write_text(model)
        ours, page = timed(
            lambda: codecheck.write_report(codecheck.check(folder / "m.yaml"), folder / "m.html")
        )
        assert page.read_text().count('class="step') == EQUATIONS

    from efficalc import Calculation, Input, sqrt
    from efficalc.report_builder import ReportBuilder

    def chain():
        x, b = Input("x_0", 3, "m"), Input("b", 2, "m")
        for n in range(EQUATIONS):
            # Each step starts from a number, or efficalc would recompute the whole chain for it.
            step = Calculation(f"x_{{{n + 1}}}", sqrt(x**2 + b**2) / 1.01 + b / (n + 2), "m", "Step", "1")
            x = Variable(f"x_{{{n + 1}}}", step.result(), "m")

    from latexexpr_efficalc import Variable

    return ours, timed(lambda: ReportBuilder(chain).get_html_as_str())[0]


def pdf():
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    with tempfile.TemporaryDirectory() as name:
        ours, _ = timed(lambda: codecheck.write_report(codecheck.check(INCHEON), Path(name, "m.pdf")))
        html = codecheck.write_report(codecheck.check(INCHEON), Path(name, "m.html")).read_text()
    page = html.replace("<style>", f"<style>{font_css()}", 1)
    return ours, timed(
        lambda: weasyprint.HTML(string=page).write_pdf(
            font_config=FontConfiguration(), pdf_variant="pdf/a-3b"
        )
    )[0]
