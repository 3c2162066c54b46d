interface Req<P> { params: P; path: string }
interface Res<Body> { send(body: Body): void }
type Handler<P, Body> = (req: Req<P>, res: Res<Body>, next: () => void) => void;
type ErrorHandler<P, Body> = (err: any, req: Req<P>, res: Res<Body>, next: () => void) => void;
type HandlerParams<P, Body> =
  | Handler<P, Body>
  | ErrorHandler<P, Body>
  | Array<Handler<P, Body> | ErrorHandler<P, Body>>;
interface App {
  get<P = Record<string, string>, Body = any>(path: string, ...handlers: Handler<P, Body>[]): App;
  get<P = Record<string, string>, Body = any>(path: string, ...handlers: HandlerParams<P, Body>[]): App;
}
declare const app: App;

app.get('/health', [ // origin: get
  (req, res) => {
    res.send(`alive at ${req.path}`);
  },
]);

export default app;
