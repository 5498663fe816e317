export { addColumnDots, addDigits, addScaledColumns, spill, takeDigits } from "./digits";
export { francisStep, hessenbergVector } from "./hessenberg";
export { eliminateBlock } from "./inverse";
export { addDigitProduct, addProduct, panelBytes } from "./product";
export { reflectBack, toHessenberg, toTridiagonal } from "./reflectors";
export { settleEigenvalue } from "./tridiagonal";
