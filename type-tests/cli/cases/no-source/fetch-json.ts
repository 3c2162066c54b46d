declare function fetchJson<Body>(url: string): Promise<Body>;
interface Invoice { total: number; paidAt?: Date }

export async function totalOf(id: string) {
  const invoice = await fetchJson(`/invoices/${id}`); // origin: fetchJson
  return invoice.total;
}
