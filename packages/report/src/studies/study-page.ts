import type { Evaluation, Study } from "@vplan/model";
import type { Page } from "../page.js";
import { count, firstFew } from "../wording.js";
import { failuresPage } from "./failures-page.js";
import { frontierPage } from "./frontier-page.js";
import { sweepPage } from "./sweep-page.js";
import { targetPage } from "./target-page.js";

function pageOfKind(study: Study, evaluation?: Evaluation): Page {
  if (study.kind === "frontier") return frontierPage(study);
  if (study.kind === "sweep") return sweepPage(study);
  if (study.kind === "failures") return failuresPage(study);
  return targetPage(study, evaluation);
}

export function studyPage(study: Study, evaluation?: Evaluation): Page {
  const { summary, figures } = pageOfKind(study, evaluation);
  const { name, status, errors } = study;
  if (name) summary.title += ` for ${name}`;
  if (errors.length > 0) {
    summary.warnings.unshift(
      `Left out, ${count(errors.length, "scenario")} that could not be solved: ${firstFew(errors, ({ scenario }) => scenario)}.`,
    );
    figures.tables.push({
      title: "Scenarios that could not be solved",
      columns: [
        ["Scenario", "text"],
        ["Why", "text"],
      ],
      rows: errors.map(({ scenario, message }) => ({ cells: [scenario, message] })),
    });
  }
  if (status !== "complete") {
    summary.warnings.unshift(
      `The study ${status === "time-limit" ? "ran out of time" : "was interrupted"}; this is what it had finished.`,
    );
  }
  return { summary, figures };
}
