import { type Library, ROUTES } from "../../common/web-shape.ts";
import { required } from "../dom.ts";

const own = required(document.querySelector<HTMLScriptElement>("script[nonce]"));
const loading = new Map<Library, Promise<boolean>>();

/** Loads a script once, with the page's nonce. Resolves to false if that fails, and then tries again the next time. */
export function loadLibrary(name: Library): Promise<boolean> {
  const loaded =
    loading.get(name) ??
    new Promise<boolean>((resolve) => {
      const script = document.createElement("script");
      script.src = `${ROUTES.assets}${name}.js${new URL(own.src).search}`;
      script.nonce = own.nonce;
      script.onload = () => resolve(true);
      script.onerror = () => {
        loading.delete(name);
        resolve(false);
      };
      document.head.append(script);
    });
  loading.set(name, loaded);
  return loaded;
}
