import { useQueries } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { applyEdits, type Edit } from "@/spec";
import type { EngineLanguage } from "@/spec/languages/engine-languages";
import { projectLanguages } from "@/spec/languages/project-languages";
import { cellEdits } from "@/spec/languages/text-edits";
import { type Cell, cellOf, engineRow, progressIn, type TextRow, textRows } from "@/spec/languages/text-rows";
import { originalText } from "@/spec/languages/translations";
import { fromTyped, toTyped } from "@/spec/text/template";
import { storable } from "../form/control-props";
import { useDesigner } from "../state/designer-context";
import { stockMessagesQuery } from "./use-engine-messages";

export type Column = EngineLanguage & { gaps: number; stale: number };

/** Texts as people type them. `fallback` is what Setup shows while the cell is empty. */
export type TypedCell = Cell & { fallback: string };

export type Change = { row: TextRow; language: string; typed: string };

export type Filter = { query: string; onlyOpen: boolean };

/** The texts of the project as a table. */
export type Sheet = {
  columns: Column[];
  allRows: TextRow[];
  /** Those that pass the filter. */
  rows: TextRow[];
  cell(row: TextRow, language: string): TypedCell;
  /** One undo step. */
  write(changes: readonly Change[]): void;
  /** Gives one of the engine's messages a row, though nothing is written in it yet. */
  addMessage(name: string): TextRow;
};

export function isOpen({ state }: Cell): boolean {
  return state === "gap" || state === "stale";
}

export function useSheet({ query, onlyOpen }: Filter): Sheet {
  const { spec, context, edit } = useDesigner();
  const [added, setAdded] = useState<string[]>([]);
  const { columns, allRows } = useMemo(() => {
    const known = textRows(context, spec);
    const fresh = added.map((name) => engineRow(spec, name)).filter(({ key }) => !known.has(key));
    return {
      columns: projectLanguages(spec).map((language) => ({ ...language, ...progressIn(spec, known, language.name) })),
      allRows: [...known.values(), ...fresh],
    };
  }, [context, spec, added]);
  const needsStock = allRows.some(({ sort }) => sort === "engine");
  const stock = useQueries({
    queries: columns.map(({ name }) => ({ ...stockMessagesQuery(name), enabled: needsStock })),
  });

  function cell(row: TextRow, language: string): TypedCell {
    const { state, text, was } = cellOf(spec, row, language);
    if (row.sort !== "engine")
      return { state, text: toTyped(text), was: was && toTyped(was), fallback: toTyped(row.original) };
    const messages = stock[columns.findIndex(({ name }) => name === language)]?.data;
    return { state, text, was, fallback: messages?.[row.name] ?? "" };
  }

  function write(changes: readonly Change[]): void {
    const edits: Edit[] = [];
    let current = spec;
    for (const { row, language, typed } of changes) {
      const text = storable(row.lines ? typed : typed.replaceAll("\n", " "));
      // An original and its translations may be pasted together.
      const original = row.sort === "field" ? originalText(current, row.key) : row.original;
      const own = cellEdits(current, { ...row, original }, language, row.sort === "engine" ? text : fromTyped(text));
      current = applyEdits(current, own);
      edits.push(...own);
    }
    edit(...edits);
  }

  function passes(row: TextRow): boolean {
    const cells = columns.map(({ name }) => cell(row, name));
    const words = [row.place, row.label, ...cells.map(({ text, fallback }) => text || fallback)].join("\n");
    return (!onlyOpen || cells.some(isOpen)) && words.toLowerCase().includes(query.trim().toLowerCase());
  }

  function addMessage(name: string): TextRow {
    setAdded((names) => [...new Set([...names, name])]);
    return engineRow(spec, name);
  }

  return { columns, allRows, rows: query || onlyOpen ? allRows.filter(passes) : allRows, cell, write, addMessage };
}
