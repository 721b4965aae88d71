import { HalfphoneError } from '@halfphone/io';
import type { Controls, Notice, Span } from '@halfphone/utterance';
import {
  type Block,
  type Break,
  countLeading,
  type Mark,
  type Piece,
  type Style,
  type TextDocument,
} from '../document/document.js';

const MAX_TOTAL_BREAK_SECONDS = 3600;

/** Text that starts at `position` and stands for a stretch of the input, character for character or as a whole. */
interface Source extends Span {
  readonly position: number;
  readonly isVerbatim: boolean;
}

/** Collects a document while the markup is walked from start to end. */
export class DocumentBuilder {
  private readonly parts: string[] = [];
  private readonly sources: Source[] = [];
  private readonly blocks: Block[] = [];
  private readonly pieces: Piece[] = [];
  private readonly controls: { position: number; controls?: Controls }[] = [];
  private readonly breaks: Break[] = [];
  private readonly marks: Mark[] = [];
  private readonly notices: Notice[] = [];
  private length = 0;
  private blockHasText = false;
  private pieceIsOpen = false;
  private breakSeconds = 0;

  addText(text: string, { start, end }: Span, style: Style): void {
    if (text === '') return;
    const position = this.length;
    // Line ends in markup are only its layout.
    this.parts.push(text.replace(/[\r\n\f\u2029]/g, ' '));
    this.sources.push({ position, start, end, isVerbatim: style.written === undefined && text.length === end - start });
    this.length += text.length;
    this.blockHasText ||= text.trim() !== '';
    if (this.controls.at(-1)?.controls !== style.controls) this.controls.push({ position, controls: style.controls });
    const open = this.pieceIsOpen ? this.pieces.pop() : undefined;
    this.pieces.push({ start: open?.start ?? position, end: this.length, style });
    this.pieceIsOpen = true;
  }

  endPiece(): void {
    this.pieceIsOpen = false;
  }

  endBlock(isOneSentence: boolean, endsParagraph: boolean): void {
    this.endPiece();
    const last = this.blocks.at(-1);
    if (this.blockHasText) this.blocks.push({ start: last?.end ?? 0, end: this.length, isOneSentence, endsParagraph });
    else if (last && endsParagraph) this.blocks[this.blocks.length - 1] = { ...last, endsParagraph };
    this.blockHasText = false;
  }

  addBreak(seconds: number, tag: Span, style: Style): void {
    this.breakSeconds += seconds;
    if (this.breakSeconds > MAX_TOTAL_BREAK_SECONDS) {
      const message = `The SSML's breaks add up to more than ${MAX_TOTAL_BREAK_SECONDS} seconds. Divide the document.`;
      throw new HalfphoneError('limit-exceeded', message);
    }
    this.breaks.push({ position: this.length, seconds });
    // A break parts words as a space does.
    this.addText(' ', tag, style);
    this.endPiece();
  }

  addMark(name: string): void {
    this.marks.push({ position: this.length, name });
  }

  addNotice(code: string, message: string, { start, end }: Span): void {
    this.notices.push({ code, message, start, end });
  }

  finish(): TextDocument {
    this.endBlock(false, true);
    const { sources, blocks, pieces, controls, breaks, marks, notices } = this;
    const sourceAt = (at: number): Source => sources[countLeading(sources, ({ position }) => position <= at) - 1];
    const origin = (start: number, end: number): Span => {
      const first = sourceAt(start);
      const last = sourceAt(Math.max(start, end - 1));
      return {
        start: first.isVerbatim ? first.start + start - first.position : first.start,
        end: last.isVerbatim ? last.start + end - last.position : last.end,
      };
    };
    return { text: this.parts.join(''), blocks, pieces, controls, breaks, marks, notices, origin };
  }
}
