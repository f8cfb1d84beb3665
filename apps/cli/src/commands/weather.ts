export async function weatherCommand(_paths: string[], _options: { csv?: boolean; set?: string[] }): Promise<void> {}
