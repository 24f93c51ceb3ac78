"""`sign`, `verify` and `trial-key`."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from ..core import limits
from ..core.errors import InputError, Location
from .terminal import print_json, print_table, say, working

app = typer.Typer()

Report = Annotated[Path, typer.Argument(metavar="PDF", help='A report that "codecheck report" wrote.')]
_PASSWORD = "CODECHECK_KEY_PASSWORD"


def _password(prompt: str, new: bool = False) -> str:
    """Never an option: other users can read a command line."""
    if _PASSWORD in os.environ:
        return os.environ[_PASSWORD]
    if not sys.stdin.isatty():
        raise InputError.at(None, f"there is no terminal to ask for the password; set {_PASSWORD}")
    return str(
        typer.prompt(prompt, "", hide_input=True, confirmation_prompt=new, show_default=False, err=True)
    )


@app.command()
def sign(
    pdf: Report,
    role: Annotated[Literal["prepared", "checked", "approved"], typer.Option(help="In this order.")],
    key: Annotated[Path | None, typer.Option(help="A PKCS#12 file (.p12 or .pfx).")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="If absent, PDF is updated.")] = None,
    pkcs11: Annotated[Path | None, typer.Option(help="A token's PKCS#11 library, in place of --key.")] = None,
    key_label: Annotated[str | None, typer.Option(help="The key's label on the token.")] = None,
    token_label: Annotated[str | None, typer.Option(help="The token's label, if there are several.")] = None,
    time_stamp: Annotated[str | None, typer.Option(metavar="URL", help="An RFC 3161 authority.")] = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace OUTPUT even if it is signed.")
    ] = False,
) -> None:
    """Sign a report. The password or PIN comes from a prompt, or from CODECHECK_KEY_PASSWORD."""
    from ..audit.signing import signer as signing
    from ..audit.signing.keys import Token
    from ..audit.stored import open_report, read_pdf

    chosen: Path | Token
    if key and not (pkcs11 or key_label or token_label):
        chosen = key
    elif pkcs11 and key_label and not key:
        chosen = Token(pkcs11, key_label, token_label)
    else:
        raise InputError.at(Location("--key"), "give either --key FILE.p12, or --pkcs11 with --key-label")
    password = _password("Password" if key else "PIN")
    written = signing.sign(
        pdf, role, chosen, password, output, time_stamp_url=time_stamp, overwrite=overwrite
    )
    say(f"Signed {written} as {role}")
    if (verdict := open_report(read_pdf(written)).outcomes().verdict) != "pass":
        say(f"The report's verdict is {verdict}, and the stamp says so.")


@app.command()
def verify(
    pdf: Report,
    trust: Annotated[
        list[Path] | None, typer.Option(metavar="CERT.pem", help="A signer's or an authority's; may repeat.")
    ] = None,
    require: Annotated[
        str | None, typer.Option(metavar="ROLE,ROLE", help="In place of the roles that the report declares.")
    ] = None,
    trust_time: Annotated[
        list[Path] | None, typer.Option(metavar="CERT.pem", help="Trusted for time stamps only; may repeat.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")] = False,
    time_limit: Annotated[float, typer.Option(metavar="SECONDS", help="Give up after this.")] = (
        limits.VERIFY_SECONDS
    ),
) -> None:
    """Verify a report's signatures, recompute it from its attachments, and compare its pages."""
    from ..audit.verifying import verification

    roles = None if require is None else [role.strip() for role in require.split(",")]
    with working("Verifying"):
        found = verification.verify(
            pdf, trust or (), roles, trust_time=trust_time or (), time_limit=time_limit
        )
    if as_json:
        print_json(found.to_json())
    else:
        rows = ((each.status, each.id.replace("_", " "), each.message) for each in found.findings)
        print_table(("status", "finding", ""), rows)
        if not found.verified:
            say("NOT VERIFIED")
        else:
            say(
                "Verified"
                + (", but with a trial key, which proves no one's identity." if found.trial else ".")
            )
            say(f"The calculation's verdict: {found.verdict}")
    raise typer.Exit(0 if found.verified else 1)


@app.command()
def trial_key(
    output: Annotated[
        Path, typer.Option("--output", "-o", help="Ends in .p12. A .pem is written beside it.")
    ],
    name: Annotated[str, typer.Option(help="The signer's name.")] = "",
) -> None:
    """Make a throwaway key, marked as such, to try signing with."""
    from ..audit.signing.keys import write_trial_key

    certificate = write_trial_key(output, _password("New password", new=True), name.strip())
    say(f"Wrote the trial key {output}, not for real reports, and its certificate {certificate}")
