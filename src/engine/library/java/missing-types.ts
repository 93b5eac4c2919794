export const FORBIDDEN_TYPES = ["java.io", "java.net", "java.nio", "java.lang.reflect", "java.lang.Thread"];
export const UNSUPPORTED_TYPES = ["java.text", "java.time"];
