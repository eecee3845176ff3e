export { MissingPage as default, missingMetadata as generateMetadata } from "../_lib/missing-page";
