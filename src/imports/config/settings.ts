import { checkOptions, PROJECT_CHECKS } from "../options";
import type { AliasOption } from "./alias";
import { brokenConfig, type JsonObject } from "./json";

export const SETTINGS_KEY = "omnipath-fn";

/** This tool's settings in a package.json. Paths are relative to that file. */
interface Settings {
  aliases?: AliasOption;
  exclude?: readonly string[];
}

export function settingsIn(file: string, json: JsonObject): Settings {
  const settings = (json[SETTINGS_KEY] ?? {}) as Settings;
  try {
    checkOptions(settings, { aliases: PROJECT_CHECKS.aliases, exclude: PROJECT_CHECKS.exclude });
  } catch (error) {
    throw brokenConfig(file, `the settings in "${SETTINGS_KEY}" are not valid (${(error as Error).message})`);
  }
  return settings;
}
