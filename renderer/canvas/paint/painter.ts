/**
 * Paints figures with Pixi. It keeps what it built for each, and renders only after a change. It
 * uses the 2D canvas: smooth lines in WebGL are slow where there is no graphics card.
 */

import 'pixi.js/unsafe-eval';
import { CanvasRenderer, Container, Graphics, GraphicsPath, Text, Ticker } from 'pixi.js';
import { DOMAdapter, getMaxFragmentPrecision, type ICanvas } from 'pixi.js';
import type { ThemeName } from '../../theme/theme.svelte.ts';
import type { Box } from '../geometry.ts';
import { colorOf } from '../inks.ts';
import {
  FONTS,
  LINE_WIDTH,
  placeText,
  type Figure,
  type Outline,
  type TextShape,
} from '../shapes.ts';

/** The screen shows a point of the bench at `k` times its place, plus `x` and `y`. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export interface Picture {
  readonly figures: readonly Figure[];
  readonly theme: ThemeName;
  readonly camera: Camera;
  /** Texts are made for this zoom, and only stretched while the camera moves away from it. */
  readonly settledZoom: number;
  readonly width: number;
  readonly height: number;
}

const ANCHORS = { start: 0, middle: 0.5, end: 1 };
const LARGEST_EXPORT_PIXELS = 4096;

/**
 * Even for its 2D renderer Pixi asks WebGL for its precision, once, and so starts it up. This has it
 * ask a canvas that has none.
 */
function forestallWebGl(): void {
  const adapter = DOMAdapter.get();
  DOMAdapter.set({
    ...adapter,
    createCanvas: () => ({ getContext: () => null }) as unknown as ICanvas,
  });
  getMaxFragmentPrecision();
  DOMAdapter.set(adapter);
}

function trace(graphics: Graphics, shape: Outline, theme: ThemeName): void {
  if (shape.kind === 'path') {
    graphics.beginPath().path(new GraphicsPath(shape.d));
  } else if (shape.kind === 'circle') {
    graphics.circle(shape.x, shape.y, shape.radius);
  } else {
    const { left, top, right, bottom } = shape.box;
    graphics.roundRect(left, top, right - left, bottom - top, shape.radius);
  }
  const { fill, stroke, width = LINE_WIDTH, opacity: alpha = 1 } = shape;
  if (fill) graphics.fill({ color: colorOf(fill, theme), alpha });
  if (stroke)
    graphics.stroke({ color: colorOf(stroke, theme), alpha, width, cap: 'round', join: 'round' });
}

function lettering(
  { text, size, ink, isMono, isBold }: TextShape,
  theme: ThemeName,
  resolution: number,
): Text {
  // Pixi writes into the list that it is given.
  const fontFamily = [...FONTS[isMono ? 'mono' : 'sans']];
  const style = {
    fontFamily,
    fontSize: size,
    fontWeight: isBold ? '600' : '400',
    fill: colorOf(ink, theme),
  } as const;
  return new Text({ text, style, resolution, roundPixels: true });
}

/** What was built for one figure. */
class Layer extends Container {
  readonly #graphics = this.addChild(new Graphics());
  #texts = new Map<string, Text[]>();
  #figure?: Figure;
  #signature = '';
  #style = '';

  /** Says whether anything changed. */
  show(figure: Figure, theme: ThemeName, resolution: number): boolean {
    const style = `${theme} ${resolution}`;
    if (figure === this.#figure && style === this.#style) return false;
    const signature = JSON.stringify(figure);
    this.#figure = figure;
    if (signature === this.#signature && style === this.#style) return false;
    this.#signature = signature;
    this.#style = style;

    this.#graphics.clear();
    this.#graphics.position.copyFrom(figure.origin);
    this.#graphics.angle = figure.rotation;
    const spare = this.#texts;
    this.#texts = new Map();
    for (const shape of figure.shapes) {
      if (shape.kind !== 'text') {
        trace(this.#graphics, shape, theme);
        continue;
      }
      // Making a text's texture is the dear part, so one that only moved is used again.
      const key = JSON.stringify({ ...shape, x: 0, y: 0, style });
      const text = spare.get(key)?.pop() ?? this.addChild(lettering(shape, theme, resolution));
      const { x, y, angle, align } = placeText(shape, figure);
      text.position.set(x, y);
      // The two fonts sit at different heights in their lines.
      text.anchor.set(ANCHORS[align], shape.isMono ? 0.55 : 0.5);
      text.angle = angle;
      this.#texts.set(key, [...(this.#texts.get(key) ?? []), text]);
    }
    for (const text of [...spare.values()].flat()) text.destroy({ style: true });
    return true;
  }
}

export class Painter {
  readonly #renderer: CanvasRenderer;
  readonly #stage = new Container({ sortableChildren: true });
  readonly #layers = new Map<string, Layer>();
  #viewport = '';
  #latest?: Picture;

  private constructor(renderer: CanvasRenderer) {
    this.#renderer = renderer;
  }

  static async create(canvas: HTMLCanvasElement): Promise<Painter> {
    // Pixi's own clock would wake the page sixty times a second, for chores that are not needed.
    Ticker.system.autoStart = false;
    Ticker.system.stop();
    forestallWebGl();
    const renderer = new CanvasRenderer();
    await Promise.all([
      renderer.init({ canvas, backgroundAlpha: 0, skipExtensionImports: true }),
      ...Object.values(FONTS).map(([family]) => document.fonts.load(`12px "${family}"`, 'aΩµ')),
    ]);
    const painter = new Painter(renderer);
    canvas.addEventListener('contextrestored', () => painter.#repaint());
    return painter;
  }

  paint(picture: Picture, pixelRatio = devicePixelRatio): void {
    const { figures, theme, camera, width, height } = picture;
    this.#latest = picture;
    const viewport = [camera.x, camera.y, camera.k, width, height, pixelRatio].join();
    let isChanged = viewport !== this.#viewport;
    if (isChanged) {
      this.#viewport = viewport;
      this.#renderer.resize(width, height, pixelRatio);
      this.#stage.position.set(camera.x, camera.y);
      this.#stage.scale.set(camera.k);
    }
    const scale = picture.settledZoom * pixelRatio;
    // Tiny letters are smoother when made at twice the size.
    const resolution = scale < 0.85 ? 2 * scale : scale;
    const unused = new Set(this.#layers.keys());
    for (const [index, figure] of figures.entries()) {
      const layer = this.#layers.get(figure.key) ?? this.#stage.addChild(new Layer());
      this.#layers.set(figure.key, layer);
      unused.delete(figure.key);
      layer.zIndex = index;
      if (layer.show(figure, theme, resolution)) isChanged = true;
    }
    for (const key of unused) {
      this.#layers.get(key)?.destroy({ children: true, style: true });
      this.#layers.delete(key);
    }
    if (isChanged || unused.size > 0) this.#renderer.render(this.#stage);
  }

  /** An area of the bench, at twice the screen's detail. */
  toPng(figures: readonly Figure[], area: Box, theme: ThemeName): Promise<Blob | null> {
    const shown = this.#latest;
    const [width, height] = [area.right - area.left, area.bottom - area.top];
    const pixelRatio = Math.min(2, LARGEST_EXPORT_PIXELS / Math.max(width, height));
    this.#viewport = '';
    this.paint(
      {
        figures,
        theme,
        camera: { x: -area.left, y: -area.top, k: 1 },
        settledZoom: 1,
        width,
        height,
      },
      pixelRatio,
    );
    // The canvas is copied at the call, so the bench can be put back at once.
    const png = new Promise<Blob | null>((resolve) => this.#renderer.canvas.toBlob?.(resolve));
    if (shown) this.paint(shown);
    return png;
  }

  destroy(): void {
    this.#stage.destroy({ children: true });
    this.#renderer.destroy();
  }

  #repaint(): void {
    this.#viewport = '';
    if (this.#latest) this.paint(this.#latest);
  }
}
