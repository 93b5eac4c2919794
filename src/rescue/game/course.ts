/** The sizes of the 2019 course. */
export const COURSE = { cities: 30, instances: 20, vertices: 100, bots: 5, students: 10, scoutTime: 1 } as const;

/**
 * In the course's files a student is wrong about a share of half the vertices, and that share fits Beta(4, 2),
 * Beta(7, 2) and Beta(10, 2) for 10, 20 and 40 students. This is the first parameter.
 */
export function errorShape(students: number): number {
  return Math.max(1, Math.round(4 + 3 * Math.log2(students / COURSE.students)));
}
