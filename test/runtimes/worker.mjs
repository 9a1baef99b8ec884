import { runModules } from "./cases.mjs";

postMessage(await runModules({ flavor: "url", folder: new URL(".", location.href).href }));
