"""Holds workbooks, as LibreOffice saved them again in flat XML, against the JSON beside them."""

import json
import math
import xml.etree.ElementTree as tree

TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"


def value_of(cell):
    assert cell.get(TABLE + "formula") is None, "a cell became a formula"
    kind = cell.get(OFFICE + "value-type")
    if kind in ("float", "percentage"):
        return float(cell.get(OFFICE + "value"))
    if kind == "date":
        return ("date", cell.get(OFFICE + "date-value")[:10])
    return "".join(cell.itertext()).strip() or None


def rows_of(workbook, name):
    root = tree.parse(workbook + ".fods").getroot()
    sheet = next(each for each in root.iter(TABLE + "table") if each.get(TABLE + "name") == name)
    rows = []
    for row in sheet.iter(TABLE + "table-row"):
        cells = []
        for cell in row:
            cells += [value_of(cell)] * min(int(cell.get(TABLE + "number-columns-repeated", 1)), 100)
        if any(cell is not None for cell in cells):
            rows += [cells] * int(row.get(TABLE + "number-rows-repeated", 1))
    return [dict(zip(rows[0], row)) for row in rows[1:]]


def same(workbook, sheet, heading, expected):
    found = [row.get(heading) for row in rows_of(workbook, sheet)]
    assert expected and len(found) == len(expected), (workbook, sheet, len(found), len(expected))
    for ours, theirs in zip(expected, found):
        are_close = isinstance(theirs, float) and math.isclose(ours, theirs, rel_tol=1e-9)
        assert are_close or ours == theirs, (workbook, sheet, heading, ours, theirs)


def load(path):
    with open(path, encoding="utf-8") as file:
        return json.load(file)


run = load("run/result.json")
plan = run["plan"]
same("result", "Front", "Cost per day", [policy["cost_rate"] for policy in run["front"]])
same("result", "Front", "Replace at age, T (days)", [policy["T"] for policy in run["front"]])
same("result", "Due list", "Replace on", [("date", machine["date"]) for machine in plan["machines"]])
same("result", "Yearly budget", "Mean cost", [year["cost"] for year in plan["years"]])
same("result", "Stock list", "Order today", [plan["order_now"]])
same("result", "Recommendation", "Asset", ["=1+1"] * 3)

fit = load("fit/fit.json")
same("fit", "Models", "Mean life (days)", [each["mean_life"] for each in fit["adopted"] + fit["fits"]])

scenarios = load("batch.json")["scenarios"]
same("summary", "Recommendation", "Asset", [row["name"] for row in scenarios])
same("summary", "Recommendation", "Cost per year", [row["cost_per_year"] for row in scenarios])

budget = load("budget/budget.json")
assert "=1+1" in [choice["name"] for choice in budget["choices"]]
same("budget", "Recommendation", "Asset", [choice["name"] for choice in budget["choices"]])
same("budget", "Totals", "Cost per year", [budget["cost_per_year"]])
same("budget", "Curve", "Investment", [point["investment"] for point in budget["curve"]])
print("The workbooks have the figures of their JSON.")
