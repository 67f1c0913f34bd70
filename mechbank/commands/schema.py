import click

from mechbank.terminal import print_json


@click.command("schema")
@click.argument("kind", type=click.Choice(["template", "exam"]), default="template")
def command(kind: str) -> None:
    """Print the JSON Schema that lets an editor complete and check a file's keys.

    \b
    Example:
      mechbank schema template
    """
    from bank.template.schema import template_json_schema
    from generator.exam.schema import exam_json_schema

    print_json(template_json_schema() if kind == "template" else exam_json_schema())
