export const besideTheFolder = true;
