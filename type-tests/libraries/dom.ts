import { expectTypeOf } from 'expect-type';
import type { AsyncOverloads, Exact, OverloadParameters, OverloadReturnType, Wrapper } from 'inferkit';

type CreateElement = Document['createElement'];
type Listen = HTMLElement['addEventListener'];

expectTypeOf<OverloadReturnType<CreateElement, ['my-element']>>().toEqualTypeOf<HTMLElement>();
// @ts-expect-error a known tag selects the generic overload
expectTypeOf<OverloadReturnType<CreateElement, ['div']>>().toEqualTypeOf<HTMLElement>();
expectTypeOf<OverloadReturnType<CreateElement, ['div']>>().toEqualTypeOf<
  HTMLElementTagNameMap[keyof HTMLElementTagNameMap]
>();
expectTypeOf<
  OverloadReturnType<HTMLCanvasElement['getContext'], ['2d']>
>().toEqualTypeOf<CanvasRenderingContext2D | null>();
expectTypeOf<OverloadReturnType<Listen, ['click', () => void]>>().toBeVoid();
expectTypeOf<
  Exclude<OverloadParameters<Listen>, [keyof HTMLElementEventMap, ...unknown[]]>[1]
>().toEqualTypeOf<EventListenerOrEventListenerObject>();

declare const wrap: Wrapper, remote: AsyncOverloads<HTMLCanvasElement['getContext']>;
expectTypeOf(wrap(document.createElement)('div')).toEqualTypeOf<HTMLDivElement>();
expectTypeOf(remote('webgl')).toEqualTypeOf<Promise<WebGLRenderingContext | null>>();

expectTypeOf<
  Exact<{ mount: HTMLDivElement; signal: AbortSignal }, RequestInit & { mount: Element }>
>().toBeUnknown();
