// Stands in for a Spring Boot controller with `@Valid`, and answers as it does with
// `server.error.include-binding-errors=always`: with codes and arguments, in no particular language.

const MINIMUM = 5;
const MAXIMUM = 2000;

export async function POST(request: Request): Promise<Response> {
  const sent = (await request.formData()).get('amount');
  const amount = sent ? Number(sent) : NaN;
  if (Number.isNaN(amount)) return refuse('NotNull', 'must not be null', null);
  if (amount < MINIMUM) return refuse('Min', `must be greater than or equal to ${MINIMUM}`, amount, MINIMUM);
  if (amount > MAXIMUM) return refuse('Max', `must be less than or equal to ${MAXIMUM}`, amount, MAXIMUM);
  return Response.json({ paid: amount });
}

function refuse(code: string, defaultMessage: string, rejectedValue: unknown, ...limits: number[]): Response {
  const field = { codes: ['payment.amount', 'amount'], arguments: null, defaultMessage: 'amount', code: 'amount' };
  const error = {
    codes: [`${code}.payment.amount`, `${code}.amount`, `${code}.java.math.BigDecimal`, code],
    arguments: [field, ...limits],
    defaultMessage,
    objectName: 'payment',
    field: 'amount',
    rejectedValue,
    bindingFailure: false,
    code,
  };
  return Response.json({ status: 400, error: 'Bad Request', errors: [error], path: '/api/payments' }, { status: 400 });
}
