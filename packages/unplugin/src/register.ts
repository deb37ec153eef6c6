// node --import gramloom/register
import { registerHooks } from "@gramloom/library/register-hooks";

registerHooks();
process.setSourceMapsEnabled(true);
