// The server's requests, and the shapes of its answers.

import { language } from "./words.js";

/**
 * @typedef {[number, number]} Point In m.
 * @typedef {{text: string, line: number | null}} Problem
 * @typedef {{key: string, value: unknown}} Edit A number is a length in m; null removes the key.
 * @typedef {{[key: string]: any}} Values A part of the model, with every single value as a text.
 * @typedef {{centre: Point, size: Point, rotation: number, is_round: boolean}} Section
 * @typedef {{kind: string, key: string, name: string, shapes: Point[][], grips: [string, Point][],
 *   section: Section | null, values: Values}} Item
 * @typedef {{text: string, items: Item[], document: Values}} Model
 * @typedef {{name: string, at: Point, utilisation: number, passed: boolean}} Check
 * @typedef {{run: number, passed: boolean, verdict: string, failures: {item: string, reason: string}[],
 *   remedies: {change: string, mends: number, edits: Edit[]}[], warnings: string[], not_checked: string[],
 *   punching: (Check & {has_studs: boolean})[], panels: (Check & {outline: Point[], deflection: number})[],
 *   concrete: number, steel: number, cost: number | null, currency: string}} Results
 * @typedef {{label: string, unit: string, values: number[], points: Point[], cells: number[][], rings: Point[][]}} Field
 * @typedef {{place: number, name: string, outline: Point[], band: number, utilisation: number}} Strip
 * @typedef {{mark: string, use: string, bar: number, spacing: number | null, bars: Point[][]}} BarGroup
 * @typedef {{field?: Field, strips?: Strip[], groups?: BarGroup[]}} Layer
 */

/**
 * @template T
 * @typedef {(T & {problems?: undefined}) | (Partial<T> & {problems: Problem[]})} Answer
 */

/**
 * @param {string} path
 * @param {RequestInit} [request]
 * @returns {Promise<any>} With `isOffline` if the server is gone.
 */
export async function get(path, request) {
  try {
    return await (await fetch(path, request)).json();
  } catch (error) {
    return { isOffline: true, problems: [{ text: String(error), line: null }] };
  }
}

/**
 * @param {string} path
 * @param {object} request
 * @param {Blob} [attachment]
 */
export function post(path, request, attachment) {
  const json = JSON.stringify({ language: language(), ...request });
  return get(path, { method: "POST", body: attachment ? new Blob([json, "\n", attachment]) : json });
}
