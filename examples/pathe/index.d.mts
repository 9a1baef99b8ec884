export * from "omnipath-fn/slash";
export { default } from "omnipath-fn/slash";
