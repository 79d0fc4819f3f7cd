import { basename } from 'node:path'
import { Survey } from '../audit/survey'
import type { SurveyOptions } from '../audit/survey'
import { boxesOf } from './boxes'
import { renderMermaid } from './mermaid'
import { renderPage } from './page'

/** The application schema at `path` as Mermaid text, or as a page that needs no other file. */
export function drawSchema(
  path: string,
  format: 'mermaid' | 'html',
  options?: SurveyOptions,
): string {
  const survey = new Survey(path, options)
  const boxes = boxesOf(survey)
  return format === 'html' ? renderPage(basename(path), boxes) : renderMermaid(boxes)
}
