import ar from "./ar.json";
import de from "./de.json";
import en from "./en.json";
import es from "./es.json";
import fr from "./fr.json";
import mn from "./mn.json";

export const messages = { en, de, es, fr, ar, mn };
