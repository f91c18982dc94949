type: object
required: [family, status]
properties:
  family: { type: string }
  status: { enum: [planned, growing, harvested] }
  rating: { type: integer, minimum: 1, maximum: 10 }
  date: { type: string, format: date }
