const body = (type: string, length: string) => `{
        int sum = 0;
        for (int i = 0; i < digits.${length}; i++)
            sum = sum * 31 + digits[i] % 10;
        if (sum == 64232)
            throw new ${type}("found it");
        return sum;
    }`;

export const SAMPLES = {
  CSharp: `using System;

public class Program {
    public static int Puzzle(int[] digits) ${body("InvalidOperationException", "Length")}
}
`,
  Java: `public class Program {
    public static int Puzzle(int[] digits) ${body("IllegalStateException", "length")}
}
`,
};
